package lamplight.language.reach;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Proves that a goal is out of reach even if nothing were ever lost, but for the regions that the player has left. It is
 * for one thread.
 */
public final class Prover {
    private final ModelGraph graph;
    private final Regions regions;
    private final int goal;
    private final Reach reach;

    public Prover(ModelGraph graph, Regions regions, int goal) {
        this.graph = graph;
        this.regions = regions;
        this.goal = goal;
        this.reach = new Reach(graph);
    }

    public boolean isOutOfReach(Snapshot from) {
        return isOutOfReach(from, new BitSet());
    }

    /** The same for a player who never brings about any of the shunned facts. */
    public boolean isOutOfReach(Snapshot from, BitSet shunned) {
        BitSet facts = from.facts();
        return facts.cardinality() == from.parts() && !mayReachGoal(facts, shunned);
    }

    /** From some facts, of which only one may say where the player is. */
    public boolean mayReachGoal(BitSet from) {
        return mayReachGoal(from, new BitSet());
    }

    private boolean mayReachGoal(BitSet from, BitSet shunned) {
        return goThroughRegions(from, shunned, goal, facts -> {});
    }

    /** The facts that can be brought about before any of the shunned ones, with the goal still in reach afterwards. */
    public BitSet gainableBefore(Snapshot from, BitSet shunned) {
        List<BitSet> stages = new ArrayList<>();
        BitSet gainable = new BitSet();
        if (goThroughRegions(from.facts(), shunned, Reach.NO_GOAL, stages::add)) {
            gainable.set(0, graph.factCount);
        }
        stages.stream().filter(facts -> mayReachGoal(facts)).forEach(gainable::or);
        return gainable;
    }

    /** Returns whether it may have reached what is wanted. Otherwise it has told of what each region can hold. */
    private boolean goThroughRegions(BitSet from, BitSet shunned, int wanted, Consumer<BitSet> stages) {
        Map<Integer, BitSet> arrivals = new HashMap<>(Map.of(regions.of(from.nextSetBit(0)), from));
        for (int region = 0; region < regions.count(); region++) {
            BitSet arrival = arrivals.get(region);
            if (arrival == null) {
                continue;
            }
            BitSet blocked = (BitSet) regions.roomsOutside(region).clone();
            blocked.or(shunned);
            if (reach.spread(arrival, wanted, blocked) || reach.isUnsure()) {
                return true;
            }
            BitSet facts = reach.reachedFacts();
            BitSet exits = (BitSet) facts.clone();
            exits.and(regions.roomsOutside(region));
            facts.andNot(blocked);
            stages.accept((BitSet) facts.clone());
            facts.clear(0, graph.state.roomCount());
            exits.stream().forEach(room -> {
                BitSet next = arrivals.computeIfAbsent(regions.of(room), unused -> new BitSet());
                next.or(facts);
                next.set(room);
            });
        }
        return false;
    }
}
