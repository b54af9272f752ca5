package lamplight.playtest.plot;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import lamplight.playtest.explore.GuidedSearch;
import lamplight.playtest.reach.Prover;

/** Finds out whether the game can be won from a state: by proof, by repairing the known win, and then by searching. */
final class WinFinder {
    /** Enough for a state that is near the known win, or in a game that the model describes well. */
    private static final int QUICK_LOOK = 3000;

    private static final int BYTES_FOR_STATES = 48 << 20;
    private static final int BYTES_PER_STATE_BESIDES = 250;

    /** Each turn of waiting before a repair gives it other dice. */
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

    /** One quick attempt. */
    Verdict look(State from, BooleanSupplier stopped) {
        if (from.isOver() || prover.isOutOfReach(from.snapshot())) {
            return new Lost();
        }
        return attempt(from.asStart(), known.nearestLeg(from), QUICK_LOOK, stopped);
    }

    /** Whether a quick look finds that the game can be won, if need be with some luck. */
    boolean mightWin(State from, BooleanSupplier stopped) {
        return canWinWithLuck(from, stopped) || look(from, stopped) instanceof Winnable;
    }

    boolean canWinWithLuck(State from, BooleanSupplier stopped) {
        return goal.relevant.isLeftToChance(from.session())
                && repair(new BitSet(), RouteRepair.Dice.BORROWED, stopped)
                        .follow(from, known.nearestLeg(from))
                        .hasWon();
    }

    /**
     * The moves of the known win that fail without what one of them gains, or nothing if there is a way round it. Those that
     * fail after a mere turn of idling do not count.
     */
    Optional<List<KnownWin.Leg>> failingWithout(KnownWin.Leg leg, BitSet gains, BooleanSupplier stopped) {
        int next = known.legs.indexOf(leg) + 1;
        RouteRepair without = repair(gains, RouteRepair.Dice.BORROWED, stopped);
        State end = without.follow(leg.before(), next);
        if (end.hasWon() || searchFrom(end, gains, QUICK_LOOK / 3, stopped) instanceof Winnable) {
            return Optional.empty();
        }
        RouteRepair control = repair(new BitSet(), RouteRepair.Dice.BORROWED, stopped);
        boolean controlWins = control.follow(leg.after().afterIdling(goal).orElse(leg.after()), next)
                .hasWon();
        List<KnownWin.Leg> failing = without.missed.stream()
                .takeWhile(missed -> !control.missed.contains(missed))
                .toList();
        return stopped.getAsBoolean() || (failing.isEmpty() && !controlWins) ? Optional.empty() : Optional.of(failing);
    }

    private RouteRepair repair(BitSet shunned, RouteRepair.Dice dice, BooleanSupplier stopped) {
        return new RouteRepair(goal, known, search, shunned, dice, stopped);
    }

    /** Tries harder and harder, until it knows or is stopped. */
    Verdict persist(State from, BooleanSupplier stopped) {
        Verdict verdict = look(from, stopped);
        for (int states = 2 * QUICK_LOOK;
                verdict instanceof Unknown && !stopped.getAsBoolean();
                states = Math.min(mostStates, 2 * states)) {
            verdict = repairAfterWaiting(from.asStart(), stopped);
            if (verdict instanceof Unknown) {
                verdict = attempt(from.asStart(), random.nextInt(known.nearestLeg(from) + 1), states, stopped);
            }
        }
        return verdict;
    }

    private Verdict repairAfterWaiting(State from, BooleanSupplier stopped) {
        State start = from;
        for (int wait = 0; wait < LONGEST_FIRST_WAIT && goal.relevant.isLeftToChance(from.session()); wait++) {
            start = start.afterIdling(goal).filter(state -> !state.isOver()).orElse(start);
            State end = repair(new BitSet(), RouteRepair.Dice.REAL, stopped).follow(start, known.nearestLeg(from));
            if (end.hasWon()) {
                return new Winnable(end.route().commands());
            }
        }
        return new Unknown();
    }

    private Verdict attempt(State from, int firstLeg, int states, BooleanSupplier stopped) {
        State end = repair(new BitSet(), RouteRepair.Dice.REAL, stopped).follow(from, firstLeg);
        if (end.hasWon()) {
            return new Winnable(end.route().commands());
        }
        Verdict fromEnd = end.equals(from) ? new Unknown() : searchFrom(end, new BitSet(), states, stopped);
        return fromEnd instanceof Winnable ? fromEnd : searchFrom(from, new BitSet(), states, stopped);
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
