package lamplight.scottkit.program;

import lamplight.language.play.Fate;

/**
 * The few steps that all {@link Results} are made of. The engine takes them on one state, and the model on every state at
 * once. A step that changes no cell does nothing unless a machine has a use for it.
 */
public interface Machine {
    void set(int cell, int value);

    void copy(int cell, int from);

    void swap(int first, int second);

    /** Adds to the counter, but takes it no lower than a floor. */
    void count(int amount, int floor);

    void branch(Comparison comparison, Runnable ifSo, Runnable ifNot);

    /** Prints a line of the story. */
    default void say(String line) {}

    /** Prints a line that is the same in every game, and tells nothing of how this one goes. */
    default void tell(String line) {}

    default void printNoun(String after) {}

    default void printCounter() {}

    default void printScore() {}

    default void listInventory() {}

    /** Has the room described before the next prompt, and perhaps at once too. */
    default void look(boolean atOnce) {}

    default void clearScreen() {}

    default void pause() {}

    default void askToSave() {}

    default void meet(Fate fate) {}

    default void endGame() {}

    default boolean isOver() {
        return false;
    }

    /** The result at this position in its slot comes next. */
    default void reach(int position) {}

    /** Explains something to an author who is tracing the turn. */
    default void remark(String text) {}
}
