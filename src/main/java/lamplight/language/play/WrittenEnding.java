package lamplight.language.play;

import java.util.Optional;

/**
 * An action or a block that has a line to end the game, whether or not play can reach it.
 *
 * @param words what it prints as it does, a line each, as they are written but without markup
 */
public record WrittenEnding(int behaviour, String words, Optional<Fate> fate) {

    public String lastLine() {
        return words.substring(words.lastIndexOf('\n') + 1);
    }

    /** Whether its last words depend on the state. */
    public boolean isFilledIn() {
        return lastLine().contains("{");
    }
}
