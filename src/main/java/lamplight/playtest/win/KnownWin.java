package lamplight.playtest.win;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import lamplight.language.reach.LossFinder;
import lamplight.language.reach.RelevantState;
import lamplight.language.reach.Snapshot;
import lamplight.playtest.search.State;

/** A route that wins, and what each of its moves brings about. */
public final class KnownWin {
    /** A part that changes by itself on this many turns of the route is taken for a clock, or for something that roams. */
    private static final int CHANGES_OF_A_CLOCK = 4;

    /** A move, and the facts that it makes true, apart from the player's room and what would have happened anyway. */
    public record Leg(State before, State after, BitSet gains) {
        public String command() {
            return after.route().last();
        }
    }

    public final List<Leg> legs = new ArrayList<>();

    /** The parts other than the player's room that are fleeting, or change by themselves somewhere on the route. */
    public final BitSet drifting = new BitSet();

    /** The parts that stay as they are unless the player does something about them. */
    public final BitSet steady = new BitSet();

    private final WinGoal goal;
    private int legsStudied = 1;

    public static KnownWin of(WinGoal goal, State start, List<String> commands, BooleanSupplier stopped) {
        List<State> states = new ArrayList<>(List.of(start));
        start.follow(commands, state -> !states.add(state));
        return new KnownWin(goal, states, stopped);
    }

    /** If it is stopped, the later legs have no gains, and are never the nearest. */
    public KnownWin(WinGoal goal, List<State> states, BooleanSupplier stopped) {
        this.goal = goal;
        int[] drifts = new int[goal.relevant.partCount()];
        IntStream.range(0, drifts.length).forEach(part -> steady.set(part, !goal.relevant.isFleeting(part)));
        for (int i = 1; i < states.size(); i++) {
            Leg leg = new Leg(states.get(i - 1), states.get(i), new BitSet());
            if (!stopped.getAsBoolean()) {
                legsStudied = i;
                Drift drift = Drift.of(leg.before(), goal);
                drift.parts().stream().forEach(part -> drifts[part]++);
                leg.gains().or(changes(leg.before(), leg.after()));
                Snapshot anyway = goal.read(drift.idled().orElse(leg.after()));
                drift.parts().stream()
                        .map(anyway::factOf)
                        .filter(fact -> fact >= 0)
                        .forEach(leg.gains()::clear);
            }
            legs.add(leg);
        }
        for (int part = RelevantState.ROOM + 1; part < drifts.length; part++) {
            drifting.set(part, drifts[part] > 0 || goal.relevant.isFleeting(part));
            steady.set(part, steady.get(part) && drifts[part] < CHANGES_OF_A_CLOCK);
        }
        for (Leg leg : legs) {
            leg.gains().stream()
                    .filter(fact -> !steady.get(goal.relevant.partOf(fact)))
                    .forEach(leg.gains()::clear);
        }
    }

    /** The facts of the steady parts, but for the room, that are true in the second state and not in the first. */
    public BitSet changes(State first, State second) {
        Snapshot now = goal.read(second);
        BitSet parts = now.partsUnlike(goal.read(first));
        parts.and(steady);
        parts.clear(RelevantState.ROOM);
        return parts.stream().map(now::factOf).filter(fact -> fact >= 0).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    public Leg last() {
        return legs.get(legs.size() - 1);
    }

    /** The place of the leg that starts from the state most like another. */
    public int nearestLeg(State state) {
        Comparator<State> nearest = Comparator.comparingInt(
                        (State other) -> changes(state, other).cardinality())
                .thenComparing(other -> other.probe().room() != state.probe().room())
                .thenComparing(other -> !goal.areAlike(state, other));
        return legs.indexOf(Collections.min(legs.subList(0, legsStudied), Comparator.comparing(Leg::before, nearest)));
    }

    public LossFinder newLossFinder() {
        return new LossFinder(goal.graph, goal.regions, goal.aim, last().command());
    }
}
