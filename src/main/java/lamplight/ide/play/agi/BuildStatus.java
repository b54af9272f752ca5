package lamplight.ide.play.agi;

import lamplight.language.Diagnostic;
import lamplight.language.play.Output;

/** How the running game stands to the text in the editor. */
sealed interface BuildStatus {
    /** {@code wasEdited} if the play has been carried here from an older build. */
    record Current(boolean wasEdited) implements BuildStatus {}

    /** The text has changed, and the author has asked the game not to follow it. */
    record NotFollowed() implements BuildStatus {}

    record TextCannotRun(Diagnostic error) implements BuildStatus {}

    /** The text can run, but not from where the player stands. */
    record CannotCarry(Output.Log reason) implements BuildStatus {}
}
