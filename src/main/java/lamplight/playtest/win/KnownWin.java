package lamplight.playtest.win;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import lamplight.language.model.StatePart;
import lamplight.language.reach.RelevantState;
import lamplight.playtest.search.State;

/** A route that wins, and what each of its moves brings about. */
public final class KnownWin {
    /** A part that changes by itself on this many turns of the route is taken for a clock, or for something that roams. */
    private static final int CHANGES_OF_A_CLOCK = 4;

    /**
     * One move of the route.
     *
     * @param gains the facts that it makes true, apart from where the player is and what would have happened anyway
     */
    public record Leg(State before, State after, BitSet gains) {
        public String command() {
            return after.route().last();
        }
    }

    public final List<Leg> legs = new ArrayList<>();

    /** The parts that change by themselves somewhere on the route. */
    public final BitSet drifting = new BitSet();

    private final WinGoal goal;

    /** The parts that stay as they are unless the player does something about them. */
    private final int[] steadyParts;

    public static KnownWin of(WinGoal goal, State start, List<String> commands, BooleanSupplier stopped) {
        List<State> states = new ArrayList<>(List.of(start));
        commands.forEach(command -> states.add(states.get(states.size() - 1).after(command)));
        return new KnownWin(goal, states, stopped);
    }

    /** If it is stopped, the later legs have no gains. */
    public KnownWin(WinGoal goal, List<State> states, BooleanSupplier stopped) {
        this.goal = goal;
        int[] drifts = new int[goal.relevant.partCount()];
        List<BitSet> anyway = new ArrayList<>();
        int looked = 0;
        for (; looked < states.size() - 1 && !stopped.getAsBoolean(); looked++) {
            State state = states.get(looked);
            Drift drift = Drift.of(state, goal.relevant);
            goal.read(state);
            drift.parts().stream().forEach(part -> drifts[part]++);
            drifting.or(drift.parts());
            State idled = drift.idling().map(state::after).orElse(states.get(anyway.size() + 1));
            anyway.add(drift.parts().stream()
                    .map(part -> goal.read(idled).factOf(part))
                    .filter(fact -> fact >= 0)
                    .collect(BitSet::new, BitSet::set, BitSet::or));
        }
        steadyParts = IntStream.range(RelevantState.ROOM + 1, drifts.length)
                .filter(part -> drifts[part] < CHANGES_OF_A_CLOCK
                        && goal.relevant.part(part).role() != StatePart.Role.FLEETING)
                .toArray();
        for (int i = 0; i < states.size() - 1; i++) {
            BitSet gains = i < looked ? changes(states.get(i), states.get(i + 1)) : new BitSet();
            gains.andNot(i < looked ? anyway.get(i) : gains);
            legs.add(new Leg(states.get(i), states.get(i + 1), gains));
        }
    }

    /** The facts of the steady parts that are true in the second state, and not in the first. */
    public BitSet changes(State first, State second) {
        BitSet changes = new BitSet();
        for (int part : steadyParts) {
            int fact = goal.read(second).factOf(part);
            if (fact >= 0 && fact != goal.read(first).factOf(part)) {
                changes.set(fact);
            }
        }
        return changes;
    }

    /** In how many of the steady parts two states differ. */
    public int distance(State first, State second) {
        int distance = 0;
        for (int part : steadyParts) {
            distance += goal.read(first).factOf(part) == goal.read(second).factOf(part) ? 0 : 1;
        }
        return distance;
    }

    /** The steady parts whose exact values differ in two states, and the player's room if that does. */
    public BitSet partsChanged(State first, State second) {
        BitSet changed = goal.relevant.partsChanged(first.session(), second.session());
        return changed.stream()
                .filter(part -> part == RelevantState.ROOM || Arrays.binarySearch(steadyParts, part) >= 0)
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    public Leg last() {
        return legs.get(legs.size() - 1);
    }

    public boolean gains(int fact) {
        return fact >= 0 && legs.stream().anyMatch(leg -> leg.gains().get(fact));
    }

    public BitSet gainsOf(String command) {
        BitSet gains = new BitSet();
        legs.stream().filter(leg -> leg.command().equals(command)).forEach(leg -> gains.or(leg.gains()));
        return gains;
    }

    /** The leg that starts from the state most like another. */
    int nearestLeg(State state) {
        return IntStream.range(0, legs.size())
                .boxed()
                .min(Comparator.comparingInt(
                                (Integer leg) -> distance(state, legs.get(leg).before()))
                        .thenComparing(leg -> goal.read(legs.get(leg).before()).room()
                                != goal.read(state).room())
                        .thenComparing(leg -> goal.read(legs.get(leg).before()).key()
                                != goal.read(state).key()))
                .orElse(0);
    }
}
