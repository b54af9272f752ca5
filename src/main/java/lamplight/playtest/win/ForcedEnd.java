package lamplight.playtest.win;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.playtest.Timeline;
import lamplight.playtest.search.State;

/** Tells whether a game is as good as over, because it will be within a few turns whatever the player and the dice do. */
public final class ForcedEnd {
    private static final int MOST_TURNS = 5;

    private final Set<String> seen = new HashSet<>();

    private final List<State> ends = new ArrayList<>();

    private ForcedEnd() {}

    /** The ways in which it can end, with idling first, or none if it need not. */
    static List<State> endsOf(State state) {
        ForcedEnd search = new ForcedEnd();
        return search.mustEnd(state, MOST_TURNS) ? search.ends : List.of();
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
            return state.isOver() && ends.add(state);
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
