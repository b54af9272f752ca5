package lamplight.playtest.explore;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lamplight.playtest.search.Features;
import lamplight.playtest.search.State;
import org.jspecify.annotations.Nullable;

/**
 * The states worth going back to on the way to one goal. For each feature it keeps the best state that has it. That follows
 * up a rare discovery, and it also keeps a state from before each change, which may have been a mistake.
 */
final class StateArchive {
    private static final int COST_PER_STEP = 2;
    private static final int GAIN_PER_CHANGE = 1;
    private static final int TURNS_PER_COST = 20;

    private static final class Entry {
        private final State state;
        private final int cost;
        private int tries;

        Entry(State state, int cost, int tries) {
            this.state = state;
            this.cost = cost;
            this.tries = tries;
        }
    }

    private static final Comparator<Entry> BEST_FIRST = Comparator.<Entry>comparingInt(entry -> entry.cost)
            .thenComparingInt(entry -> entry.state.route().length());

    /** The node of the model that it is for. */
    final int goal;

    private final int costPerLoss;
    private final State start;
    private final int[] startFeatures;
    private final @Nullable Entry[] best;
    private int leastCost = Integer.MAX_VALUE;
    private int choicesSinceBetter;

    StateArchive(int goal, int costPerLoss, State start, Features features, int mostStates) {
        this.goal = goal;
        this.costPerLoss = costPerLoss;
        this.start = start;
        this.startFeatures = features.of(start);
        this.best = new Entry[Math.min(features.count(), mostStates)];
    }

    /**
     * A state is better for being nearer the goal. It is a little better for each change, which may be progress that the model
     * does not see, but worse for each that cannot be taken back, which may be harm that it does not see.
     */
    synchronized void offer(State state, int[] features, int distance, int losses) {
        int cost = distance * COST_PER_STEP + losses * costPerLoss + state.route().length() / TURNS_PER_COST;
        for (int part = 1; part < features.length; part++) {
            cost -= features[part] == startFeatures[part] ? 0 : GAIN_PER_CHANGE;
        }
        if (cost < leastCost) {
            leastCost = cost;
            choicesSinceBetter = 0;
        }
        Entry entry = new Entry(state, cost, Integer.MAX_VALUE);
        for (int feature : features) {
            Entry old = best[feature % best.length];
            if (old == null || (cost <= old.cost && BEST_FIRST.compare(entry, old) < 0)) {
                // A shorter route to much the same state is no reason to try it afresh.
                entry.tries = old == null || cost < old.cost ? 0 : Math.min(entry.tries, old.tries);
                best[feature % best.length] = entry;
            }
        }
    }

    synchronized int choicesSinceBetter() {
        return choicesSinceBetter;
    }

    synchronized boolean has(int feature) {
        return best[feature % best.length] != null;
    }

    synchronized List<State> sample(int count, SplittableRandom random) {
        List<Entry> ranked = ranked();
        return IntStream.range(0, Math.min(count, ranked.size())).mapToObj(unused -> ranked.get(random.nextInt(ranked.size())).state).toList();
    }

    private List<Entry> ranked() {
        return Arrays.stream(best).filter(Objects::nonNull).distinct().sorted(BEST_FIRST).toList();
    }

    /** Favours the best states, and those that have been tried least. */
    synchronized State choose(SplittableRandom random) {
        choicesSinceBetter++;
        List<Entry> ranked = ranked();
        if (ranked.isEmpty()) {
            return start;
        }
        Entry chosen = ranked.get(Lottery.draw(ranked.size(), rank -> (rank + 2.0) * (ranked.get(rank).tries + 1), random));
        chosen.tries++;
        return chosen.state;
    }
}
