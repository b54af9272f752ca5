package lamplight.language.model;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All that can happen in a game, as a graph of what leads to what. It allows more than the game does, and never less, so
 * what it cannot reach is impossible.
 *
 * @param facts for each part of the state that the game reads or writes, the values that it may have
 * @param otherTexts all else that can be printed, such as descriptions and the values of variables, without markup
 * @param firings for each behaviour that can fire, by its position among the game's, when it does
 * @param isComplete false if the game can do something that the model cannot follow, so that anything may happen
 */
public record GameModel(
        Map<StatePart, List<Fact>> facts,
        List<Ending> endings,
        List<Saying> sayings,
        Set<String> otherTexts,
        Map<Integer, Node> firings,
        boolean isComplete) {

    /** The behaviour of what the engine does by itself, such as a fall in the dark. */
    public static final int BUILT_IN = -1;

    /** The behaviour of a win by the language's own rules, such as storing the treasures. */
    public static final int BUILT_IN_WIN = -2;

    /** A line that ends the game. */
    public record Ending(Node when, int behaviour) {}

    /**
     * A line that prints.
     *
     * @param words as they are written, with their braces and without markup
     * @param wording reads whatever the state fills into the braces
     */
    public record Saying(Node when, int behaviour, String words, Node wording) {}

    /** Whether it has each of a state's values. The author may have changed one as the game never would. */
    public boolean covers(ModelledState state) {
        return facts.entrySet().stream().allMatch(entry -> {
            long value = entry.getKey().modelled(entry.getKey().valueIn(state));
            return entry.getValue().stream()
                    .anyMatch(fact -> fact.value() == value || fact.value() == StatePart.ANY_VALUE);
        });
    }
}
