package lamplight.agi.engine;

import java.util.function.Consumer;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Var;

/** The windows and questions that wait for the player. */
final class PlayerPrompts {
    private static final int TICKS_PER_HALF_SECOND = Machine.TICKS_PER_SECOND / 2;
    private static final int TICKS_PER_SHAKE = Machine.TICKS_PER_SECOND / 15;

    private final MachineParts parts;
    private final State state;
    private final TextRenderer textRenderer;

    PlayerPrompts(MachineParts parts, State state, TextRenderer textRenderer) {
        this.parts = parts;
        this.state = state;
        this.textRenderer = textRenderer;
    }

    /** A window of the game's own, which {@code leave.window} and {@code print.timeout} apply to. */
    void print(String text, int row, int column, int width, Runnable then) {
        textRenderer.openWindow(text, row, column, width);
        if (state.is(Flag.LEAVE_WINDOW)) {
            state.set(Flag.LEAVE_WINDOW, false);
            return;
        }
        int timeout = state.get(Var.PRINT_TIMEOUT) * TICKS_PER_HALF_SECOND;
        parts.waitFor(new Answer(timeout, false, agreed -> {
            state.set(Var.PRINT_TIMEOUT, 0);
            then.run();
        }));
    }

    void print(String text) {
        print(text, TextRenderer.CENTRED, TextRenderer.CENTRED, 0, () -> {});
    }

    /** A window of the interpreter's, during which the clock stops. Enter agrees, and Esc does not. */
    void ask(String text, Consumer<Boolean> answered) {
        textRenderer.openWindow(text, TextRenderer.CENTRED, TextRenderer.CENTRED, TextRenderer.USUAL_WIDTH + 4);
        parts.waitFor(new Answer(0, true, answered));
    }

    private final class Answer implements Wait {
        private final boolean stopsClock;
        private final Consumer<Boolean> answered;
        private int ticksLeft;

        Answer(int timeout, boolean stopsClock, Consumer<Boolean> answered) {
            this.ticksLeft = timeout;
            this.stopsClock = stopsClock;
            this.answered = answered;
        }

        @Override
        public boolean press(int key) {
            if (key != Keys.ENTER && key != Keys.ESCAPE) {
                return false;
            }
            textRenderer.closeWindow();
            answered.accept(key == Keys.ENTER);
            return true;
        }

        @Override
        public boolean tick() {
            return ticksLeft > 0 && --ticksLeft == 0 && press(Keys.ENTER);
        }

        @Override
        public boolean stopsClock() {
            return stopsClock;
        }
    }

    /** Lets the player type after a prompt. Esc gives nothing. */
    void readLine(String prompt, int row, int column, int longest, Consumer<String> entered) {
        textRenderer.display(row, column, prompt);
        int line = textRenderer.cursorRow;
        int start = textRenderer.cursorColumn;
        textRenderer.write(line, start, state.cursor);
        parts.waitFor(new Wait() {
            private String text = "";

            @Override
            public boolean press(int key) {
                boolean done = key == Keys.ENTER || key == Keys.ESCAPE;
                textRenderer.write(line, start, " ".repeat(text.length() + state.cursor.length()));
                text = key == Keys.ESCAPE ? "" : Keys.edit(text, key, longest);
                textRenderer.write(line, start, text + (done ? "" : state.cursor));
                if (done) {
                    entered.accept(text);
                }
                return done;
            }
        });
    }

    void awaitAnyKey(Runnable then) {
        parts.waitFor(key -> {
            then.run();
            return true;
        });
    }

    void shake(int times) {
        parts.waitFor(new Wait() {
            private int ticksLeft = 2 * times * TICKS_PER_SHAKE;

            @Override
            public boolean press(int key) {
                return false;
            }

            @Override
            public boolean tick() {
                parts.shaking = --ticksLeft > 0 && ticksLeft / TICKS_PER_SHAKE % 2 == 1;
                return ticksLeft <= 0;
            }
        });
    }
}
