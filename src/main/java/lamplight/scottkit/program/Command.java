package lamplight.scottkit.program;

import java.util.Optional;
import lamplight.scottkit.data.Direction;

/** A typed line, understood as a verb and a noun. Noun 0 means that there was none. */
public record Command(int verb, int noun) {
    /** The first two words of a line. The second is empty if there is only one. */
    public record Words(String first, String second) {}

    /** Where it asks to go, if it is GO with a direction. */
    public Optional<Direction> direction() {
        return Direction.ofCommand(verb, noun);
    }
}
