package lamplight.language.model;

import java.util.List;
import java.util.Map;

/**
 * All that can happen in a game, as a graph of what leads to what. It allows more than the game does, and never less, so
 * what it cannot reach is impossible.
 *
 * @param facts for each part of the state that the game reads or writes, the values that it may have
 * @param firings for each behaviour that can fire, by its position among the game's, when it does
 * @param unknown when the game does something that the model cannot follow, after which anything may happen
 */
public record GameModel(
        Map<StatePart, List<Fact>> facts, List<Ending> endings, Map<Integer, Node> firings, Node unknown) {

    /**
     * A line that ends the game.
     *
     * @param words what may be printed on the way to it, as it is written
     * @param lastWords those of them that tell it from other endings
     * @param wording reads whatever the state fills into those words
     */
    public record Ending(Node when, int behaviour, String words, String lastWords, Node wording) {}

    /** Of the behaviours that fired in the turn that ended a game, the one that ended it, or -1. */
    public int enderAmong(List<Integer> fired) {
        return fired.stream()
                .filter(behaviour -> endings.stream().anyMatch(ending -> ending.behaviour() == behaviour))
                .reduce(-1, (earlier, later) -> later);
    }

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
