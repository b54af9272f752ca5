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

    private static final int REPAIRS_PER_SEARCH = 8;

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
        return attempt(from.asStart(), stopped);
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
        int states = QUICK_LOOK;
        while (verdict instanceof Unknown && !stopped.getAsBoolean()) {
            states = Math.min(mostStates, 2 * states);
            verdict = repairInOtherWays(from.asStart(), stopped).orElse(verdict);
            if (verdict instanceof Unknown) {
                verdict = searchFrom(from.asStart(), new BitSet(), states, stopped);
            }
        }
        return verdict;
    }

    /** The leg that is most like a state may come after something that the state still needs, so earlier ones are tried. */
    private Optional<Verdict> repairInOtherWays(State from, BooleanSupplier stopped) {
        State start = from;
        for (int tried = 0; tried < REPAIRS_PER_SEARCH && !stopped.getAsBoolean(); tried++) {
            Verdict verdict = repairAndSearch(start, random.nextInt(known.nearestLeg(from) + 1), stopped);
            if (verdict instanceof Winnable) {
                return Optional.of(verdict);
            }
            if (goal.relevant.isLeftToChance(from.session())) {
                start = start.afterIdling(goal).filter(state -> !state.isOver()).orElse(start);
            }
        }
        return Optional.empty();
    }

    private Verdict attempt(State from, BooleanSupplier stopped) {
        Verdict repaired = repairAndSearch(from, known.nearestLeg(from), stopped);
        return repaired instanceof Winnable ? repaired : searchFrom(from, new BitSet(), QUICK_LOOK, stopped);
    }

    /** It searches from wherever the repair ends, so a failure proves nothing. */
    private Verdict repairAndSearch(State from, int firstLeg, BooleanSupplier stopped) {
        State end = repair(new BitSet(), RouteRepair.Dice.REAL, stopped).follow(from, firstLeg);
        Verdict verdict = end.hasWon()
                ? new Winnable(end.route().commands())
                : searchFrom(end, new BitSet(), QUICK_LOOK, stopped);
        return verdict instanceof Winnable ? verdict : new Unknown();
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
