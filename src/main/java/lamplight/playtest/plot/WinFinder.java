package lamplight.playtest.plot;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import lamplight.playtest.explore.GuidedSearch;
import lamplight.playtest.reach.Prover;

/** Finds out whether the game can be won from a state: by proof, by repairing the known win, and then by searching. */
final class WinFinder {
    /** Enough for a state that is near the known win, or in a game that the model describes well. */
    static final int QUICK_LOOK = 3000;

    private static final int BYTES_FOR_STATES = 48 << 20;
    private static final int BYTES_PER_STATE_BESIDES = 250;

    /** How far the state must be from the end of a repair for the next attempt to differ. */
    private static final int LONGEST_FIRST_WAIT = 6;

    sealed interface Verdict {}

    /** The commands that win from the state. */
    record Winnable(List<String> commands) implements Verdict {}

    /** It is proved that none do. */
    record Lost() implements Verdict {}

    record Unknown() implements Verdict {}

    private final WinGoal goal;
    private final KnownWin known;
    private final Prover prover;
    private final GuidedSearch search;
    private final SplittableRandom random;
    private final int mostStates;

    WinFinder(WinGoal goal, KnownWin known, long seed) {
        this.goal = goal;
        this.known = known;
        this.prover = goal.newProver();
        this.random = new SplittableRandom(seed);
        this.search = new GuidedSearch(goal.graph, random);
        int bytes = goal.start.probe().estimatedBytes() + Integer.BYTES * goal.relevant.partCount();
        this.mostStates = BYTES_FOR_STATES / (bytes + BYTES_PER_STATE_BESIDES);
    }

    Verdict look(State from, BooleanSupplier stopped) {
        return look(from, new BitSet(), stopped);
    }

    /** One quick attempt, for a player who never brings about any of the shunned facts. */
    Verdict look(State from, BitSet shunned, BooleanSupplier stopped) {
        if (from.isOver() || prover.isOutOfReach(from.snapshot(), shunned)) {
            return new Lost();
        }
        return attempt(from.asStart(), known.nearestLeg(from), shunned, QUICK_LOOK, stopped);
    }

    /** Tries harder and harder, until it knows or is stopped. */
    Verdict persist(State from, BooleanSupplier stopped) {
        Verdict verdict = look(from, stopped);
        for (int states = 2 * QUICK_LOOK;
                verdict instanceof Unknown && !stopped.getAsBoolean();
                states = Math.min(mostStates, 2 * states)) {
            verdict = repairAfterWaiting(from.asStart(), stopped);
            if (verdict instanceof Unknown) {
                verdict = attempt(
                        from.asStart(), random.nextInt(known.nearestLeg(from) + 1), new BitSet(), states, stopped);
            }
        }
        return verdict;
    }

    private Verdict repairAfterWaiting(State from, BooleanSupplier stopped) {
        State start = from;
        for (int wait = 0; wait < LONGEST_FIRST_WAIT && goal.relevant.isLeftToChance(from.session()); wait++) {
            start = start.afterIdling(goal).filter(state -> !state.isOver()).orElse(start);
            State end =
                    new RouteRepair(goal, known, search, new BitSet(), stopped).follow(start, known.nearestLeg(from));
            if (end.hasWon()) {
                return new Winnable(end.route().commands());
            }
        }
        return new Unknown();
    }

    private Verdict attempt(State from, int firstLeg, BitSet shunned, int states, BooleanSupplier stopped) {
        State end = new RouteRepair(goal, known, search, shunned, stopped).follow(from, firstLeg);
        if (end.hasWon()) {
            return new Winnable(end.route().commands());
        }
        Verdict fromEnd = end.equals(from) ? new Unknown() : searchFrom(end, shunned, states, stopped);
        return fromEnd instanceof Winnable ? fromEnd : searchFrom(from, shunned, states, stopped);
    }

    private Verdict searchFrom(State from, BitSet shunned, int states, BooleanSupplier stopped) {
        GuidedSearch.Result result = search.search(
                from.session(), from.route(), goal.shunning(shunned), GuidedSearch.Limits.ofStates(states), stopped);
        if (result instanceof GuidedSearch.Found found) {
            return new Winnable(found.route().commands());
        }
        return result instanceof GuidedSearch.Impossible ? new Lost() : new Unknown();
    }
}
