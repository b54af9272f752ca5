package lamplight.playtest.search;

import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import lamplight.language.ending.Ending;
import lamplight.language.ending.Firing;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.play.WrittenEnding;

/** The endings that some plays have come to, and the shortest play to each. Any thread may use it. */
public final class EndingLog {
    private static final int MOST_FROM_ONE_LINE = 8;
    private static final BinaryOperator<State> SHORTER =
            BinaryOperator.minBy(Comparator.comparingInt(state -> state.route().length()));

    /** An ending, and its last words without their numbers if they come from braces. */
    public record Variant(Ending ending, String words) {}

    private final Set<Firing> everyday = ConcurrentHashMap.newKeySet();
    private final Map<Variant, State> endings = new ConcurrentHashMap<>();
    private final Set<Integer> filledIn;

    public EndingLog(TurnBasedGame game) {
        everyday.addAll(Firing.silentIn(game));
        filledIn = game.endings().stream()
                .filter(WrittenEnding::isFilledIn)
                .map(WrittenEnding::behaviour)
                .collect(toSet());
    }

    /** It must be shown the turns that end nothing too, to learn what is no part of an ending. */
    public void record(State state) {
        if (state.isOver()) {
            Variant ending = endingOf(state);
            if (endings.containsKey(ending)
                    || endings.keySet().stream()
                                    .map(Variant::ending)
                                    .filter(ending.ending()::sharesLastLineWith)
                                    .count()
                            < MOST_FROM_ONE_LINE) {
                endings.merge(ending, state, SHORTER);
            }
            return;
        }
        for (Firing firing : state.events().firings()) {
            if (!everyday.contains(firing) && everyday.add(firing)) {
                forget(firing);
            }
        }
    }

    private void forget(Firing firing) {
        endings.forEach((ending, state) -> {
            if (ending.ending().leadUp().contains(firing) && endings.remove(ending, state)) {
                endings.merge(endingOf(state), state, SHORTER);
            }
        });
    }

    /** The state must be one in which the game is over. */
    public Variant endingOf(State state) {
        Ending ending = state.events().ending().without(everyday::contains);
        return new Variant(
                ending,
                filledIn.contains(ending.behaviour())
                        ? Ending.lastWordsOf(state.turn()).replaceAll("-?\\d", "")
                        : "");
    }

    public List<State> plays() {
        return endings.values().stream()
                .sorted(Comparator.comparing((State state) -> state.route().length())
                        .thenComparing(state -> state.route().last()))
                .toList();
    }
}
