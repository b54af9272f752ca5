package lamplight.playtest.plot;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/** What loses the game. Moves with the same cause are one dead end. */
sealed interface Cause {

    /** A command, and the behaviour that answers it. If none does, the room tells one exit from another. */
    record Command(String command, OptionalInt behaviour, OptionalInt room) implements Cause {}

    /** The move does no harm but take time, in which these parts of the state change by themselves. */
    record Time(BitSet clock) implements Cause {}

    /** The dice take some things, whatever the player is doing. */
    record BadLuck(List<String> losses) implements Cause {}

    /** The dice lose the game before the first command. */
    record Opening() implements Cause {}
}
