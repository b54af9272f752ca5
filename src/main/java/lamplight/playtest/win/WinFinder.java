package lamplight.playtest.win;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import lamplight.language.reach.Prover;
import lamplight.playtest.search.GuidedSearch;
import lamplight.playtest.search.GuidedSearch.Found;
import lamplight.playtest.search.GuidedSearch.GaveUp;
import lamplight.playtest.search.GuidedSearch.Impossible;
import lamplight.playtest.search.GuidedSearch.Result;
import lamplight.playtest.search.State;

/** Finds out whether the game can be won from a state: by proof, by repairing the known win, and then by searching. */
public final class WinFinder {
    /** Enough for a state that is near the known win, or in a game that the model describes well. */
    private static final int QUICK_LOOK = 3000;

    private static final int BYTES_FOR_STATES = 48 << 20;
    private static final int BYTES_PER_STATE_BESIDES = 250;

    private final WinGoal goal;
    private final KnownWin known;
    private final Prover prover;
    private final GuidedSearch search;
    private final int mostStates;

    public WinFinder(WinGoal goal, KnownWin known, long seed) {
        this.goal = goal;
        this.known = known;
        this.prover = goal.newProver();
        this.search = new GuidedSearch(goal.graph, new SplittableRandom(seed));
        int bytes = goal.game.start().probe().estimatedBytes() + Integer.BYTES * goal.relevant.partCount();
        this.mostStates = BYTES_FOR_STATES / (bytes + BYTES_PER_STATE_BESIDES);
    }

    /** One quick attempt. */
    public Result look(State from, BooleanSupplier stopped) {
        if (goal.isWin(from)) {
            return new Found(from);
        }
        if (from.isOver() || prover.isOutOfReach(goal.read(from))) {
            return new Impossible();
        }
        // A search from wherever the repair ends can find a win, but its failure proves nothing.
        State end = repair(new BitSet(), RouteRepair.Dice.REAL, stopped).follow(from, known.nearestLeg(from));
        Result repaired = goal.isWin(end) ? new Found(end) : searchFrom(end, new BitSet(), QUICK_LOOK, stopped);
        return repaired instanceof Found ? repaired : searchFrom(from, new BitSet(), QUICK_LOOK, stopped);
    }

    /** Whether a quick look finds that the game can be won, if need be with some luck. */
    public boolean mightWin(State from, BooleanSupplier stopped) {
        return canWinWithLuck(from, stopped) || look(from, stopped) instanceof Found;
    }

    public boolean canWinWithLuck(State from, BooleanSupplier stopped) {
        return goal.relevant.isLeftToChance(from.session())
                && goal.isWin(
                        repair(new BitSet(), RouteRepair.Dice.LUCKY, stopped).follow(from, known.nearestLeg(from)));
    }

    /** Whether no way round what one move of the known win gains is found. */
    public boolean seemsToNeed(KnownWin.Leg leg, BitSet gains, BooleanSupplier stopped) {
        State end = repair(gains, RouteRepair.Dice.LUCKY, stopped).follow(leg.before(), known.legs.indexOf(leg) + 1);
        return !goal.isWin(end)
                && !(searchFrom(end, gains, QUICK_LOOK / 3, stopped) instanceof Found)
                && !stopped.getAsBoolean();
    }

    private RouteRepair repair(BitSet shunned, RouteRepair.Dice dice, BooleanSupplier stopped) {
        return new RouteRepair(goal, known, search, shunned, dice, stopped);
    }

    /** Tries harder and harder, until it knows or is stopped. */
    public Result persist(State from, BooleanSupplier stopped) {
        Result verdict = look(from, stopped);
        int states = QUICK_LOOK;
        while (verdict instanceof GaveUp && !stopped.getAsBoolean()) {
            states = Math.min(mostStates, 2 * states);
            verdict = searchFrom(from, new BitSet(), states, stopped);
        }
        return verdict;
    }

    private Result searchFrom(State from, BitSet shunned, int states, BooleanSupplier stopped) {
        Result result = search.search(from, goal.shunning(shunned), GuidedSearch.Limits.ofStates(states), stopped);
        return result instanceof Impossible && !goal.hasOnlyOneAim() ? new GaveUp() : result;
    }
}
