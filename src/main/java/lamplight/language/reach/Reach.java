package lamplight.language.reach;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Works out what could come true if nothing were ever lost. One thread uses it over and over, and each use replaces what
 * the last one found.
 */
public final class Reach {
    public static final int NO_GOAL = -1;

    private static final BitSet NOTHING = new BitSet();

    final ModelGraph graph;

    /** For each node that was reached, in which round, and by which input last. */
    final int[] rounds;

    final int[] reachedBy;

    private final int[] missing;
    private final int[] gates;
    private final int[] facts;
    private int gateCount;
    private int factCount;
    private int nextGate;
    private int nextFact;
    private int round;
    private boolean isUncovered;

    public Reach(ModelGraph graph) {
        this.graph = graph;
        rounds = new int[graph.size()];
        reachedBy = new int[graph.size()];
        missing = new int[graph.size()];
        gates = new int[graph.size()];
        facts = new int[graph.factCount];
    }

    /** Returns whether the goal is reached, and stops soon after it is. */
    public boolean spread(Snapshot from, int goal) {
        return spread(from, goal, NOTHING);
    }

    /** A fact that is blocked may be reached, but nothing comes of it. */
    boolean spread(Snapshot from, int goal, BitSet blocked) {
        begin();
        for (int part = 0; part < from.parts(); part++) {
            seed(from.factOf(part));
        }
        return run(goal, blocked);
    }

    public boolean spread(BitSet from, int goal, BitSet blocked) {
        begin();
        from.stream().forEach(this::seed);
        return run(goal, blocked);
    }

    private void begin() {
        System.arraycopy(graph.needed, 0, missing, 0, missing.length);
        missing[graph.lastResort] = 1;
        isUncovered = false;
        gateCount = 0;
        factCount = 0;
        nextFact = 0;
        nextGate = 0;
        round = 0;
        for (int node : graph.alwaysTrue) {
            rounds[node] = 0;
            gates[gateCount++] = node;
        }
    }

    private void seed(int fact) {
        isUncovered |= fact == Snapshot.NO_FACT;
        if (fact != Snapshot.NO_FACT) {
            missing[fact] = 0;
            rounds[fact] = 0;
            facts[factCount++] = fact;
        }
    }

    /** In each round, the facts that are new reach all the gates that they can, and so the next round's facts. It goes on from where it last stopped. */
    boolean run(int goal, BitSet blocked) {
        for (; (nextFact < factCount || nextGate < gateCount) && !isReached(goal); round++) {
            for (int end = factCount; nextFact < end; nextFact++) {
                if (!blocked.get(facts[nextFact])) {
                    passOn(facts[nextFact]);
                }
            }
            while (nextGate < gateCount) {
                passOn(gates[nextGate++]);
            }
            if (nextFact == factCount && !isReached(goal) && !isReached(graph.lastResort)) {
                missing[graph.lastResort] = 0;
                rounds[graph.lastResort] = round + 1;
                gates[gateCount++] = graph.lastResort;
            }
        }
        return isReached(goal);
    }

    private void passOn(int node) {
        for (int output : graph.outputs[node]) {
            if (--missing[output] == 0) {
                reachedBy[output] = node;
                if (output < graph.factCount) {
                    rounds[output] = round + 1;
                    facts[factCount++] = output;
                } else {
                    rounds[output] = round;
                    gates[gateCount++] = output;
                }
            }
        }
    }

    public boolean isReached(int node) {
        return node != NO_GOAL && missing[node] <= 0;
    }

    /** How soon a node was reached. The facts that were true already come in round 0. */
    public int roundOf(int node) {
        return rounds[node];
    }

    public BitSet reachedFacts() {
        BitSet reached = new BitSet(graph.factCount);
        factsInOrder().forEach(reached::set);
        return reached;
    }

    IntStream factsInOrder() {
        return Arrays.stream(facts, 0, factCount);
    }

    /** Whether the game may have done something that the model cannot follow, after which anything might be reached. */
    public boolean isUnsure() {
        return isUncovered || !graph.state.isComplete();
    }

    /** The inputs by which a node that was reached came true. */
    public int[] supportOf(int node) {
        int count = graph.needed[node];
        if (count == 0 || (node < graph.factCount && rounds[node] == 0)) {
            return new int[0];
        }
        if (count == graph.inputs[node].length) {
            return graph.inputs[node];
        }
        if (count == 1) {
            return new int[] {reachedBy[node]};
        }
        return Arrays.stream(graph.inputs[node])
                .filter(input -> isReached(input) && rounds[input] <= rounds[node])
                .limit(count)
                .toArray();
    }
}
