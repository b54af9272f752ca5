package lamplight.scottkit.engine;

import java.util.Optional;
import lamplight.scottkit.model.Direction;

/** A typed line, understood as a verb and a noun. Noun 0 means that there was none. */
record Command(int verb, int noun) {
    /** The first two words of a line. The second is empty if there is only one. */
    record Words(String first, String second) {}

    /** Where it asks to go, if it is GO with a direction. */
    Optional<Direction> direction() {
        return Direction.ofCommand(verb, noun);
    }
}
