package lamplight.playtest.win;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import lamplight.language.reach.Prover;
import lamplight.playtest.search.GuidedSearch;
import lamplight.playtest.search.State;

/** Finds out whether the game can be won from a state: by proof, by repairing the known win, and then by searching. */
public final class WinFinder {
    /** Enough for a state that is near the known win, or in a game that the model describes well. */
    private static final int QUICK_LOOK = 3000;

    private static final int BYTES_FOR_STATES = 48 << 20;
    private static final int BYTES_PER_STATE_BESIDES = 250;

    public sealed interface Verdict {}

    /** A play that wins from the state. */
    public record Winnable(State win) implements Verdict {}

    /** It is proved that none do. */
    public record Lost() implements Verdict {}

    public record Unknown() implements Verdict {}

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
    public Verdict look(State from, BooleanSupplier stopped) {
        if (goal.isWin(from)) {
            return new Winnable(from);
        }
        if (from.isOver() || prover.isOutOfReach(goal.read(from))) {
            return new Lost();
        }
        // A search from wherever the repair ends can find a win, but its failure proves nothing.
        State end = repair(new BitSet(), RouteRepair.Dice.REAL, stopped).follow(from, known.nearestLeg(from));
        Verdict repaired = goal.isWin(end) ? new Winnable(end) : searchFrom(end, new BitSet(), QUICK_LOOK, stopped);
        return repaired instanceof Winnable ? repaired : searchFrom(from, new BitSet(), QUICK_LOOK, stopped);
    }

    /** Whether a quick look finds that the game can be won, if need be with some luck. */
    public boolean mightWin(State from, BooleanSupplier stopped) {
        return canWinWithLuck(from, stopped) || look(from, stopped) instanceof Winnable;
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
                && !(searchFrom(end, gains, QUICK_LOOK / 3, stopped) instanceof Winnable)
                && !stopped.getAsBoolean();
    }

    private RouteRepair repair(BitSet shunned, RouteRepair.Dice dice, BooleanSupplier stopped) {
        return new RouteRepair(goal, known, search, shunned, dice, stopped);
    }

    /** Tries harder and harder, until it knows or is stopped. */
    public Verdict persist(State from, BooleanSupplier stopped) {
        Verdict verdict = look(from, stopped);
        int states = QUICK_LOOK;
        while (verdict instanceof Unknown && !stopped.getAsBoolean()) {
            states = Math.min(mostStates, 2 * states);
            verdict = searchFrom(from, new BitSet(), states, stopped);
        }
        return verdict;
    }

    private Verdict searchFrom(State from, BitSet shunned, int states, BooleanSupplier stopped) {
        GuidedSearch.Result result =
                search.search(from, goal.shunning(shunned), GuidedSearch.Limits.ofStates(states), stopped);
        if (result instanceof GuidedSearch.Found found) {
            return new Winnable(found.state());
        }
        return result instanceof GuidedSearch.Impossible && goal.hasOnlyOneAim() ? new Lost() : new Unknown();
    }
}
