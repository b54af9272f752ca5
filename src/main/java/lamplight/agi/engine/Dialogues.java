package lamplight.agi.engine;

import java.util.function.Consumer;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Var;

/** The windows and questions that wait for the player. */
final class Dialogues {
    private static final int TICKS_PER_HALF_SECOND = Machine.TICKS_PER_SECOND / 2;
    private static final int TICKS_PER_JOLT = Machine.TICKS_PER_SECOND / 15;

    private final Parts parts;
    private final State state;
    private final Printer printer;

    Dialogues(Parts parts, State state, Printer printer) {
        this.parts = parts;
        this.state = state;
        this.printer = printer;
    }

    /** A window of the game's own, which {@code leave.window} and {@code print.timeout} apply to. */
    void print(String text, int row, int column, int width, Runnable then) {
        printer.openWindow(text, row, column, width);
        if (state.is(Flag.LEAVE_WINDOW)) {
            state.set(Flag.LEAVE_WINDOW, false);
            return;
        }
        int timeout = state.get(Var.PRINT_TIMEOUT) * TICKS_PER_HALF_SECOND;
        parts.hold(new Answer(timeout, false, agreed -> {
            state.set(Var.PRINT_TIMEOUT, 0);
            then.run();
        }));
    }

    void print(String text) {
        print(text, Printer.CENTRED, Printer.CENTRED, 0, () -> {});
    }

    /** A window of the interpreter's, during which the clock stops. Enter agrees, and Esc does not. */
    void ask(String text, Consumer<Boolean> answered) {
        printer.openWindow(text, Printer.CENTRED, Printer.CENTRED, Printer.USUAL_WIDTH + 4);
        parts.hold(new Answer(0, true, answered));
    }

    private final class Answer implements Hold {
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
            printer.closeWindow();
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
        printer.display(row, column, prompt);
        int line = printer.cursorRow;
        int start = printer.cursorColumn;
        printer.write(line, start, state.cursor);
        parts.hold(new Hold() {
            private String text = "";

            @Override
            public boolean press(int key) {
                boolean done = key == Keys.ENTER || key == Keys.ESCAPE;
                printer.write(line, start, " ".repeat(text.length() + state.cursor.length()));
                text = key == Keys.ESCAPE ? "" : Keys.edit(text, key, longest);
                printer.write(line, start, text + (done ? "" : state.cursor));
                if (done) {
                    entered.accept(text);
                }
                return done;
            }
        });
    }

    void awaitAnyKey(Runnable then) {
        parts.hold(key -> {
            then.run();
            return true;
        });
    }

    void shake(int times) {
        parts.hold(new Hold() {
            private int ticksLeft = 2 * times * TICKS_PER_JOLT;

            @Override
            public boolean press(int key) {
                return false;
            }

            @Override
            public boolean tick() {
                parts.jolted = --ticksLeft > 0 && ticksLeft / TICKS_PER_JOLT % 2 == 1;
                return ticksLeft <= 0;
            }
        });
    }
}
