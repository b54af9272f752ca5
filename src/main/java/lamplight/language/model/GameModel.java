package lamplight.language.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lamplight.language.play.Fate;

/**
 * All that can happen in a game, as a graph of what leads to what. It allows more than the game does, and never less, so
 * what it cannot reach is impossible.
 *
 * @param facts for each part of the state that the game reads or writes, the values that it may have
 * @param otherTexts all else that can be printed, such as descriptions and the values of variables, without markup
 * @param firings for each behaviour that can fire, by its position among the game's, when it does
 * @param unknown when the game does something that the model cannot follow, after which anything may happen
 */
public record GameModel(
        Map<StatePart, List<Fact>> facts,
        List<Ending> endings,
        List<Saying> sayings,
        Set<String> otherTexts,
        Map<Integer, Node> firings,
        Node unknown) {

    /** The behaviour of what the engine does by itself, such as ending the game when the treasures are stored. */
    public static final int BUILT_IN = -1;

    /**
     * A line that ends the game.
     *
     * @param words what its own behaviour prints on the way to it and as it ends, a line each, as they are written
     */
    public record Ending(Node when, int behaviour, String words, Optional<Fate> fate) {}

    /**
     * A line that prints.
     *
     * @param words as they are written, with their braces and without markup
     * @param wording reads whatever the state fills into the braces
     */
    public record Saying(Node when, int behaviour, String words, Node wording) {}

    public boolean isComplete() {
        return unknown.isNever();
    }

    /** Whether it has each of a state's values. The author may have changed one as the game never would. */
    public boolean covers(ModelledState state) {
        return facts.entrySet().stream().allMatch(entry -> {
            long value = entry.getKey().modelled(entry.getKey().valueIn(state));
            return entry.getValue().stream()
                    .anyMatch(fact -> fact.value() == value || fact.value() == StatePart.ANY_VALUE);
        });
    }
}
