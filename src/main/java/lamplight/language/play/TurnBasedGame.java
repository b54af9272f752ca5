package lamplight.language.play;

import java.util.List;
import java.util.Optional;

/** A game that waits for each command. The terminal, undo and replay work with any such game. */
public interface TurnBasedGame extends Game {
    /** A session that has not begun. */
    Session newSession(long seed);

    /** What a player who types commands is asked. A game without a prompt is played by picking choices. */
    Optional<String> typingPrompt();

    List<Behaviour> behaviours();

    List<WrittenEnding> endings();

    /** One for each behaviour. */
    List<Gist> gists();

    /** Whether a turn may run the author's own code, which on a page can be seen or heard. */
    default boolean hasScripts() {
        return false;
    }

    /** Whether nothing in a saved game's state shows it to be another game's, or another version's. */
    boolean fits(String saved);

    /** Absent if its language has no choice of rules. */
    default Optional<Rules> rules() {
        return Optional.empty();
    }

    /** The same game by other rules. Those of another language change nothing. */
    default TurnBasedGame playedBy(Rules rules) {
        return this;
    }
}
