package lamplight.agi.engine;

/** Something that halts the game while it waits for the player or for time to pass. */
interface Wait {
    /** Returns whether that is the end of it. */
    boolean press(int key);

    /** Returns whether that is the end of it. */
    default boolean tick() {
        return false;
    }

    default boolean stopsClock() {
        return false;
    }
}
