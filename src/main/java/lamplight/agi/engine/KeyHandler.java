package lamplight.agi.engine;

import lamplight.agi.model.Var;

/** Gives the waiting keys to ego, the controllers and the input line, at the start of a cycle. */
final class KeyHandler {
    private final MachineParts parts;
    private final State state;

    KeyHandler(MachineParts parts) {
        this.parts = parts;
        this.state = parts.state;
    }

    /** Keys that come after a whole line, or after a controller's, wait for what that brings up. */
    void takeKeys() {
        boolean answered = false;
        while (!answered && !parts.keys.isEmpty()) {
            int key = parts.keys.remove();
            int direction = Keys.DIRECTIONS.indexOf(key);
            if (direction >= 0 && state.playerSteers) {
                state.set(Var.EGO_DIR, direction == state.get(Var.EGO_DIR) && !state.holdsKeys ? 0 : direction);
            } else if (direction < 0 && state.keys.containsKey(key)) {
                parts.controllers.set(state.keys.get(key) & 0xFF);
                answered = true;
            } else if (Keys.isCharacter(key)) {
                state.set(Var.LAST_CHAR, key);
                answered = !state.acceptsInput || type(key);
            }
        }
    }

    /** Returns whether a line was entered. */
    private boolean type(int key) {
        TextRenderer textRenderer = parts.textRenderer;
        boolean entered = key == Keys.ENTER && !textRenderer.typed.isEmpty();
        if (entered) {
            parts.parser.parse(textRenderer.typed);
            textRenderer.lastTyped = textRenderer.typed;
        }
        textRenderer.typed = entered ? "" : Keys.edit(textRenderer.typed, key, textRenderer.longestInput());
        textRenderer.showInput();
        return entered;
    }
}
