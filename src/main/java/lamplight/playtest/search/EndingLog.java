package lamplight.playtest.search;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.ending.Ending;
import lamplight.playtest.ending.Firing;

/** The endings that some plays have come to, and the shortest play to each. Any thread may use it. */
public final class EndingLog {
    private static final int MOST_FROM_ONE_LINE = 8;
    private static final BinaryOperator<State> SHORTER =
            BinaryOperator.minBy(Comparator.comparingInt(state -> state.route().length()));

    private final Set<Firing> everyday = ConcurrentHashMap.newKeySet();
    private final Map<Ending, State> endings = new ConcurrentHashMap<>();

    public EndingLog(TurnBasedGame game) {
        everyday.addAll(Firing.silentIn(game));
    }

    /** It must be shown the turns that end nothing too, to learn what is no part of an ending. */
    public void record(State state) {
        if (state.isOver()) {
            Ending ending = endingOf(state);
            if (endings.containsKey(ending)
                    || endings.keySet().stream()
                                    .filter(ending::sharesLastLineWith)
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
            if (ending.leadUp().contains(firing) && endings.remove(ending, state)) {
                endings.merge(endingOf(state), state, SHORTER);
            }
        });
    }

    /** The state must be one in which the game is over. */
    public Ending endingOf(State state) {
        return state.events().ending().without(everyday::contains);
    }

    public List<State> plays() {
        return endings.values().stream()
                .sorted(Comparator.comparing((State state) -> state.route().length())
                        .thenComparing(state -> state.route().last()))
                .toList();
    }
}
