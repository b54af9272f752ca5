package lamplight.playtest;

/** Something that the player did. A timeline's steps are all that is needed to play it again. */
public sealed interface Step {
    /** The start of the game. */
    record Begin() implements Step {}

    record Command(String text) implements Step {}

    record Restore(String saved) implements Step {}
}
