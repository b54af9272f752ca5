package lamplight.playtest.win;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lamplight.playtest.Timeline;
import lamplight.playtest.search.State;

/** Tells whether a game is as good as over, because it will be within a few turns whatever the player and the dice do. */
public final class ForcedEnd {
    private static final int MOST_TURNS = 5;

    private final Set<String> seen = new HashSet<>();

    private final Predicate<State> isAllowed;

    private ForcedEnd(Predicate<State> isAllowed) {
        this.isAllowed = isAllowed;
    }

    /** Whether it must end, and in a way that is allowed. */
    static boolean follows(State state, Predicate<State> isAllowed) {
        return new ForcedEnd(isAllowed).mustEnd(state, MOST_TURNS);
    }

    /** A game that is as good as over, played on until it is. */
    public static State finish(State state) {
        State end = state;
        for (int turn = 0; turn < MOST_TURNS && !end.isOver(); turn++) {
            end = movesOf(end)
                    .map(end::after)
                    .filter(next -> next.turn().counts())
                    .findFirst()
                    .orElse(end);
        }
        return end;
    }

    /** The turns of a play in which it may have won, if it has, with the latest first. */
    public static Stream<State> lastTurnsOf(Timeline play) {
        return Stream.iterate(play, Objects::nonNull, turn -> turn.previous().orElse(null))
                .limit(MOST_TURNS + 1)
                .map(State::of);
    }

    private static Stream<String> movesOf(State state) {
        return Stream.concat(state.probe().idling().stream(), state.probe().moves().stream())
                .distinct();
    }

    private boolean mustEnd(State state, int turns) {
        if (state.isOver() || turns == 0) {
            return state.isOver() && isAllowed.test(state);
        }
        if (!seen.add(turns + state.session().save())) {
            return true;
        }
        List<State> outcomes = new ArrayList<>();
        for (String move : movesOf(state).toList()) {
            outcomes.addAll(state.outcomesOf(move).orElseGet(() -> List.of(state.after(move))));
        }
        return outcomes.stream().anyMatch(next -> next.turn().counts())
                && outcomes.stream().allMatch(next -> mustEnd(next, next.turn().counts() ? turns - 1 : turns));
    }
}
