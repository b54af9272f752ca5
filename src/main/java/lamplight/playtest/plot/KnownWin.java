package lamplight.playtest.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lamplight.language.model.StatePart;
import lamplight.playtest.reach.RelevantState;
import lamplight.playtest.reach.Snapshot;

/** A route that wins, and what each of its moves brings about. */
final class KnownWin {
    /** A part that changes by itself on this many turns of the route is taken for a clock, or for something that roams. */
    private static final int CHANGES_OF_A_CLOCK = 4;

    /**
     * One move of the route.
     *
     * @param gains the facts that it makes true, apart from where the player is and what would have happened anyway
     */
    record Leg(String command, State before, State after, BitSet gains) {
        boolean changesRoom() {
            return before.room() != after.room();
        }
    }

    final List<Leg> legs = new ArrayList<>();

    private final WinGoal goal;
    private final BitSet allGains = new BitSet();

    /** The parts that stay as they are unless the player does something about them. */
    private final int[] steadyParts;

    KnownWin(WinGoal goal, List<String> commands) {
        this.goal = goal;
        List<State> states = new ArrayList<>(List.of(State.of(goal.start, goal)));
        commands.forEach(command -> states.add(states.get(states.size() - 1).after(command, goal)));
        steadyParts = steadyParts(states);
        for (int i = 0; i < commands.size(); i++) {
            State before = states.get(i);
            BitSet gains = changes(before, states.get(i + 1));
            before.afterIdling(goal)
                    .ifPresent(idled -> gains.andNot(idled.snapshot().facts()));
            allGains.or(gains);
            legs.add(new Leg(commands.get(i), before, states.get(i + 1), gains));
        }
    }

    private int[] steadyParts(List<State> states) {
        int[] changes = new int[goal.relevant.partCount()];
        for (State state : states) {
            Snapshot idled = state.afterIdling(goal).orElse(state).snapshot();
            for (int part = 0; part < changes.length; part++) {
                changes[part] += idled.factOf(part) == state.snapshot().factOf(part) ? 0 : 1;
            }
        }
        return IntStream.range(RelevantState.ROOM + 1, changes.length)
                .filter(part -> changes[part] < CHANGES_OF_A_CLOCK)
                .filter(part -> goal.relevant.part(part).role() != StatePart.Role.HAND)
                .toArray();
    }

    /** The facts of the steady parts that are true in the second state, and not in the first. */
    BitSet changes(State first, State second) {
        BitSet changes = new BitSet();
        for (int part : steadyParts) {
            int fact = second.snapshot().factOf(part);
            if (fact >= 0 && fact != first.snapshot().factOf(part)) {
                changes.set(fact);
            }
        }
        return changes;
    }

    /** In how many of the steady parts two states differ. */
    int distance(State first, State second) {
        int distance = 0;
        for (int part : steadyParts) {
            distance += first.snapshot().factOf(part) == second.snapshot().factOf(part) ? 0 : 1;
        }
        return distance;
    }

    boolean areAlike(State first, State second) {
        return first.room() == second.room() && distance(first, second) == 0;
    }

    boolean isSameRegion(State first, State second) {
        return goal.regions.of(first.room()) == goal.regions.of(second.room());
    }

    /** Whether a move has gained something that the route gains too, or that puts a thing in the player's hands. */
    boolean isProgress(State before, State after) {
        BitSet changes = changes(before, after);
        return gainsAnyOf(changes)
                || changes.stream().anyMatch(fact -> goal.graph.fact(fact).isCarrying());
    }

    boolean gainsAnyOf(BitSet facts) {
        return allGains.intersects(facts);
    }

    /** The leg that starts from the state most like another. */
    int nearestLeg(State state) {
        return IntStream.range(0, legs.size())
                .boxed()
                .min(Comparator.comparingInt(
                                (Integer leg) -> distance(state, legs.get(leg).before()))
                        .thenComparing(leg -> legs.get(leg).before().room() != state.room())
                        .thenComparing(leg -> legs.get(leg).before().snapshot().key()
                                != state.snapshot().key()))
                .orElse(0);
    }

    List<String> commands() {
        return legs.stream().map(Leg::command).toList();
    }
}
