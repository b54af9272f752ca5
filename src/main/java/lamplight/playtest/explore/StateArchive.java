package lamplight.playtest.explore;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lamplight.playtest.search.Features;
import lamplight.playtest.search.State;
import org.jspecify.annotations.Nullable;

/**
 * The states worth going back to on the way to one goal. For each feature it keeps the best state that has it. That follows
 * up a rare discovery, and it also keeps a state from before each change, which may have been a mistake.
 */
final class StateArchive {
    private static final int COST_PER_STEP = 2;

    /** A change may be progress that the model does not see, and one that cannot be taken back may be unseen harm. */
    enum Style {
        BOLD(2, 0),
        CAREFUL(1, 3);

        private final int gainPerChange;
        private final int costPerLoss;

        Style(int gainPerChange, int costPerLoss) {
            this.gainPerChange = gainPerChange;
            this.costPerLoss = costPerLoss;
        }
    }

    private static final class Entry {
        private final State state;
        private final int cost;
        private int tries = Integer.MAX_VALUE;

        Entry(State state, int cost) {
            this.state = state;
            this.cost = cost;
        }
    }

    /** The node of the model that it is for. */
    final int goal;

    final Style style;
    private final int[] startFeatures;
    private final @Nullable Entry[] best;
    private int leastCost = Integer.MAX_VALUE;
    private int choicesSinceBetter;
    volatile State leader;

    StateArchive(int goal, Style style, State start, Features features, int mostStates) {
        this.goal = goal;
        this.style = style;
        this.leader = start;
        this.startFeatures = features.of(start);
        this.best = new Entry[Math.min(features.count(), mostStates)];
    }

    /** Offers a state, with the length of its rough plan and the number of the start's facts that are gone for good. */
    synchronized void offer(State state, int[] features, int steps, int losses) {
        int cost = steps * COST_PER_STEP + losses * style.costPerLoss;
        for (int part = 1; part < features.length; part++) {
            cost -= features[part] == startFeatures[part] ? 0 : style.gainPerChange;
        }
        if (cost < leastCost) {
            leastCost = cost;
            leader = state;
            choicesSinceBetter = 0;
        }
        Entry entry = new Entry(state, cost);
        for (int feature : features) {
            Entry old = best[feature % best.length];
            if (old == null || cost < old.cost) {
                entry.tries = 0;
                best[feature % best.length] = entry;
            } else if (cost == old.cost
                    && state.route().length() < old.state.route().length()) {
                entry.tries = Math.min(entry.tries, old.tries);
                best[feature % best.length] = entry;
            }
        }
    }

    synchronized boolean has(int feature) {
        return best[feature % best.length] != null;
    }

    synchronized int choicesSinceBetter() {
        return choicesSinceBetter;
    }

    /** Favours the states that have been tried least. */
    synchronized State choose(SplittableRandom random) {
        choicesSinceBetter++;
        Entry chosen = new Entry(leader, 0);
        double total = 0;
        for (Entry entry : entries()) {
            double weight = 1.0 / (entry.tries + 1);
            total += weight;
            chosen = random.nextDouble(total) < weight ? entry : chosen;
        }
        chosen.tries++;
        return chosen.state;
    }

    synchronized Stream<State> sample(int count, SplittableRandom random) {
        List<Entry> all = entries();
        return all.isEmpty()
                ? Stream.empty()
                : random.ints(count, 0, all.size()).mapToObj(i -> all.get(i).state);
    }

    private List<Entry> entries() {
        return Arrays.stream(best).filter(Objects::nonNull).distinct().toList();
    }
}
