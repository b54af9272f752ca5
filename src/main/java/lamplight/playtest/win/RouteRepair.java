package lamplight.playtest.win;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import lamplight.language.reach.Snapshot;
import lamplight.playtest.search.GuidedSearch;
import lamplight.playtest.search.State;

/**
 * Follows a known win from a state that it never passed through. It takes the route a stretch at a time, each ending in a
 * move that gains something, and searches only for a stretch that no longer works.
 */
final class RouteRepair {
    private static final GuidedSearch.Limits LIMITS = new GuidedSearch.Limits(3000, 150);
    private static final int MOST_STRETCHES_MISSED = 4;

    enum Dice {
        /** They fall as they really would, so that the route replays. */
        REAL,
        /** They fall so as to keep closest to the known win. That shows only that some luck would do. */
        LUCKY
    }

    private final WinGoal goal;
    private final KnownWin known;
    private final GuidedSearch search;
    private final BitSet shunned;
    private final Dice dice;
    private final BooleanSupplier stopped;

    RouteRepair(WinGoal goal, KnownWin known, GuidedSearch search, BitSet shunned, Dice dice, BooleanSupplier stopped) {
        this.dice = dice;
        this.goal = goal;
        this.known = known;
        this.search = search;
        this.shunned = shunned;
        this.stopped = stopped;
    }

    /** As far as it gets, which may be the win. */
    State follow(State from, int firstLeg) {
        State state = from;
        int first = firstLeg;
        int missed = 0;
        for (int last = firstLeg; last < known.legs.size() && !goal.isWin(state); last++) {
            if (known.legs.get(last).gains().isEmpty() && last < known.legs.size() - 1) {
                continue;
            }
            Optional<State> next = take(state, known.legs.subList(first, last + 1));
            if ((next.isEmpty() && ++missed > MOST_STRETCHES_MISSED) || stopped.getAsBoolean()) {
                break;
            }
            state = next.orElse(state);
            first = last + 1;
        }
        return state;
    }

    private Optional<State> take(State from, List<KnownWin.Leg> stretch) {
        KnownWin.Leg last = stretch.get(stretch.size() - 1);
        if (last.gains().intersects(shunned) || isDone(from, last)) {
            return Optional.of(from);
        }
        int room = goal.read(stretch.get(0).before()).room();
        Optional<State> there =
                goal.read(from).room() == room ? Optional.of(from) : reach(from, room, state -> state.room() == room);
        return there.flatMap(state -> play(state, stretch))
                .filter(end -> isDone(end, last))
                .or(() -> searchFor(from, last));
    }

    private boolean isDone(State state, KnownWin.Leg leg) {
        return goal.isWin(leg.after()) ? goal.isWin(state) : goal.read(state).hasAllOf(leg.gains());
    }

    private Optional<State> play(State from, List<KnownWin.Leg> stretch) {
        State state = from;
        for (KnownWin.Leg leg : stretch) {
            if (state.offers(leg.command())) {
                state = dice == Dice.LUCKY ? luckiest(state, leg) : state.after(leg.command());
            }
            if (!mayGoOnFrom(state) || stopped.getAsBoolean()) {
                return Optional.of(state).filter(goal::isWin);
            }
        }
        return Optional.of(state);
    }

    private State luckiest(State from, KnownWin.Leg leg) {
        State real = from.after(leg.command());
        if (!goal.relevant.isLeftToChance(real.session())
                || straying(real, leg.after()) <= straying(from, leg.before())) {
            return real;
        }
        return Collections.min(
                goal.outcomesOf(from, leg.command()), Comparator.comparingInt(each -> straying(each, leg.after())));
    }

    private int straying(State state, State planned) {
        return state.isOver() == planned.isOver()
                ? goal.partsChanged(state, planned).cardinality()
                : Integer.MAX_VALUE;
    }

    private boolean mayGoOnFrom(State state) {
        return !goal.isSettled(state) && !goal.read(state).hasAnyOf(shunned);
    }

    private Optional<State> searchFor(State from, KnownWin.Leg leg) {
        if (goal.isWin(leg.after())) {
            return Optional.empty();
        }
        BitSet missing = (BitSet) leg.gains().clone();
        missing.andNot(goal.read(from).facts());
        return reach(from, missing.nextSetBit(0), state -> state.hasAllOf(leg.gains()));
    }

    private Optional<State> reach(State from, int fact, Predicate<Snapshot> isThere) {
        GuidedSearch.Goal wanted =
                new GuidedSearch.Goal(fact, state -> !state.isOver() && isThere.test(goal.read(state)), shunned);
        return search.search(from, wanted, LIMITS, stopped) instanceof GuidedSearch.Found found
                ? Optional.of(found.state())
                : Optional.empty();
    }
}
