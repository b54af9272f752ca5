package lamplight.agi.engine;

import lamplight.agi.format.Colours;
import lamplight.agi.model.Action;
import lamplight.agi.model.Flag;

/** The actions that show text, take input or make menus. */
final class TextActions {
    private static final int WORK_OF_WRITING = 100;

    private final MachineParts parts;
    private final State state;
    private final TextRenderer textRenderer;

    TextActions(MachineParts parts) {
        this.parts = parts;
        this.state = parts.state;
        this.textRenderer = parts.textRenderer;
    }

    /** Returns whether the action is one of these. */
    boolean perform(Action action, Call call) {
        boolean handled = show(action, call) || takeInput(action, call) || makeMenus(action, call);
        parts.work += handled ? WORK_OF_WRITING : 0;
        return handled;
    }

    private String message(Call call, int position) {
        return parts.messages.get(call.logic(), call.value(position));
    }

    private String expanded(Call call, int position) {
        return parts.messages.expand(message(call, position), call.logic());
    }

    private boolean show(Action action, Call call) {
        switch (action) {
            case PRINT, PRINT_F -> parts.prompts.print(expanded(call, 0));
            case PRINT_AT, PRINT_AT_V ->
                parts.prompts.print(expanded(call, 0), call.value(1), call.value(2), call.value(3), () -> {});
            case CLOSE_WINDOW -> textRenderer.closeWindow();
            case DISPLAY, DISPLAY_F -> textRenderer.display(call.value(0), call.value(1), expanded(call, 2));
            case CLEAR_LINES ->
                parts.screen.fillRows(
                        call.value(0), Math.max(call.value(0), call.value(1)), blackOrWhite(call.value(2)));
            case CLEAR_TEXT_RECT ->
                parts.screen.fill(
                        call.value(1) * Screen.CELL,
                        call.value(0) * Screen.CELL,
                        (call.value(3) - call.value(1) + 1) * Screen.CELL,
                        (call.value(2) - call.value(0) + 1) * Screen.CELL,
                        blackOrWhite(call.value(4)));
            case TEXT_SCREEN -> {
                textRenderer.closeWindow();
                parts.spriteRenderer.textMode = true;
                parts.screen.fillRows(0, Screen.ROWS, state.paper);
            }
            case GRAPHICS -> textRenderer.showGraphics();
            case SET_TEXT_ATTRIBUTE -> {
                state.ink = call.value(0);
                state.paper = call.value(1);
            }
            case CONFIGURE_SCREEN -> {
                state.pictureRow = call.value(0);
                state.inputRow = call.value(1);
                state.statusRow = call.value(2);
            }
            case STATUS_LINE_ON, STATUS_LINE_OFF -> {
                state.showsStatus = action == Action.STATUS_LINE_ON;
                blackOut(state.statusRow);
                textRenderer.showStatus();
            }
            case STATUS -> parts.waitFor(new InventoryScreen(parts));
            case LOG -> parts.log.add(expanded(call, 0));
            default -> {
                return false;
            }
        }
        return true;
    }

    private int blackOrWhite(int colour) {
        return textRenderer.paperFor(colour);
    }

    private void blackOut(int row) {
        if (!parts.spriteRenderer.textMode) {
            parts.screen.fillRows(row, row, Colours.BLACK);
        }
    }

    private boolean takeInput(Action action, Call call) {
        switch (action) {
            case SET_CURSOR_CHAR ->
                state.cursor =
                        message(call, 0).isEmpty() ? "" : message(call, 0).substring(0, 1);
            case SET_STRING -> state.setString(call.value(0), parts.messages.orEmpty(call.logic(), call.value(1)));
            case WORD_TO_STRING -> state.setString(call.value(0), parts.parser.word(call.value(1)));
            case PARSE -> parts.parser.parse(state.string(call.value(0)));
            case GET_STRING -> askForString(call);
            case GET_NUM -> askForNumber(call);
            case ACCEPT_INPUT, PREVENT_INPUT -> {
                if (state.acceptsInput != (action == Action.ACCEPT_INPUT)) {
                    state.acceptsInput = !state.acceptsInput;
                    blackOut(state.inputRow);
                    textRenderer.showInput();
                }
            }
            case ECHO_LINE ->
                retype(textRenderer.typed
                        + textRenderer.lastTyped.substring(
                                Math.min(textRenderer.typed.length(), textRenderer.lastTyped.length())));
            case CANCEL_LINE -> retype("");
            case SET_KEY -> state.keys.putIfAbsent(call.value(0) | Keys.scan(call.value(1)), call.value(2));
            case SET_GAME_ID -> state.gameId = message(call, 0).replaceAll("\\s", " ");
            default -> {
                return false;
            }
        }
        return true;
    }

    private void retype(String line) {
        textRenderer.typed = line;
        textRenderer.showInput();
    }

    private void askForString(Call call) {
        int string = call.value(0);
        boolean atCursor = call.value(2) >= Screen.ROWS;
        state.setString(string, "");
        parts.prompts.readLine(
                expanded(call, 1),
                atCursor ? textRenderer.cursorRow : call.value(2),
                atCursor ? textRenderer.cursorColumn : call.value(3),
                call.value(4),
                text -> {
                    state.setString(string, text);
                    textRenderer.showInput();
                });
    }

    private void askForNumber(Call call) {
        blackOut(state.inputRow);
        parts.prompts.readLine(expanded(call, 0), state.inputRow, 0, 4, text -> {
            call.store(1, Integer.parseInt("0" + text.strip().replaceFirst("\\D.*", "")));
            blackOut(state.inputRow);
            textRenderer.showInput();
        });
    }

    private boolean makeMenus(Action action, Call call) {
        switch (action) {
            case SET_MENU -> parts.menus.addMenu(message(call, 0));
            case SET_MENU_ITEM -> parts.menus.addEntry(message(call, 0), call.value(1));
            case SUBMIT_MENU -> parts.menus.submit();
            case ENABLE_ITEM, DISABLE_ITEM -> parts.menus.enable(call.value(0), action == Action.ENABLE_ITEM);
            case ALLOW_MENU -> state.allowsMenu = call.value(0) != 0;
            case MENU_INPUT -> {
                if (state.is(Flag.ENABLE_MENU) && state.allowsMenu) {
                    parts.menus.request();
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }
}
