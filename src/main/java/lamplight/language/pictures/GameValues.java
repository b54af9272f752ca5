package lamplight.language.pictures;

import java.util.Optional;

/** What a game can hand to its scripts. In some languages that is only the name of the player's room. */
public interface GameValues {
    Values rooms();

    /** Every name that a script can learn without asking for it by a word of its own. */
    default Values names() {
        return rooms();
    }

    /** What is stored under a word that a script uses, if that word names a place to store anything. */
    default Optional<Values> storedAs(String word) {
        return Optional.empty();
    }

    /** What an expression such as {@code getVar('mood')} gives, if it is one that the engine answers. */
    default Optional<Values> answerTo(String expression) {
        return Optional.empty();
    }

    /** What a text comes to when the game prints it, if the game fills in any of it. */
    default Optional<Values> filledIn(String text) {
        return Optional.empty();
    }
}
