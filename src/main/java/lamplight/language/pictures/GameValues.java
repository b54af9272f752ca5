package lamplight.language.pictures;

import java.util.Optional;

/** What a game can hand to its scripts. In some languages that is only the name of the player's room. */
public interface GameValues {
    Values rooms();

    /** What is tried in place of a value that cannot be followed. */
    default Values names() {
        return rooms();
    }

    /** What one of the engine's objects, such as {@code Game.vars}, has under some keys. */
    default Optional<Values> member(String owner, Values keys) {
        return Optional.empty();
    }

    default Values keysOf(String owner) {
        return Values.UNKNOWN;
    }

    /** What one of the engine's calls gives for its first argument. */
    default Optional<Values> answerTo(String call, Values argument) {
        return Optional.empty();
    }

    /** What a text comes to when the game prints it, if the game fills in any of it. */
    default Optional<Values> filledIn(String text) {
        return Optional.empty();
    }
}
