package lamplight.language.reach;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** How many steps each fact of a plan counts for. One that a search was stuck without counts for more in the next. */
public final class PlanWeights {
    private static final int STEPS_PER_MISS = 5;
    private static final int MOST_EXTRA_STEPS = 50;

    private final ModelGraph graph;
    private final IntPredicate staysLight;
    private final int[] extraSteps;

    public PlanWeights(ModelGraph graph, IntPredicate staysLight) {
        this.graph = graph;
        this.staysLight = staysLight;
        this.extraSteps = new int[graph.size()];
    }

    /** Adds weight to the facts that a state still lacks for a goal. */
    public void stuckAt(Snapshot state, int goal) {
        RoughPlan left = new RoughPlan(graph);
        left.make(state, goal);
        left.gains()
                .filter(fact -> !staysLight.test(fact) && extraSteps[fact] < MOST_EXTRA_STEPS)
                .forEach(fact -> extraSteps[fact] += STEPS_PER_MISS);
    }

    public boolean isHeavy(int node) {
        return extraSteps[node] > 0;
    }

    public int lengthOf(RoughPlan plan) {
        return plan.length() + plan.gains().map(fact -> extraSteps[fact]).sum();
    }

    /** Each comes once for every step that it counts for. */
    public IntStream gainsOf(RoughPlan plan) {
        return plan.gains().flatMap(fact -> IntStream.generate(() -> fact).limit(1L + extraSteps[fact]));
    }
}
