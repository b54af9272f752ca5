package lamplight.playtest.explore;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The states worth going back to. For each milestone it keeps the best state that has passed it, so that a rare
 * discovery is followed up, and the best that has not, because the milestone may have been a mistake.
 */
final class StateArchive {
    private static final int SEARCHES_PER_FRESH_START = 40;

    /** A state's chance of being chosen falls with this power of its rank. */
    private static final double RANK_EXPONENT = 1.5;

    private static final class Slot {
        private @Nullable Position best;
        private long rating = Long.MIN_VALUE;
        private int tries;
    }

    private final Position start;
    private final int mostMilestones;
    private final Map<Integer, Slot> with = new LinkedHashMap<>();
    private final Map<Integer, Slot> without = new LinkedHashMap<>();
    private final List<Slot> slots = new ArrayList<>();

    StateArchive(Position start, int mostPositions) {
        this.start = start;
        this.mostMilestones = mostPositions / 2;
    }

    /** Offers a state, and the one from which it was reached. */
    synchronized void offer(Position position, Position before) {
        position.milestones().stream()
                .filter(milestone -> !with.containsKey(milestone) && with.size() < mostMilestones)
                .forEach(milestone -> {
                    with.put(milestone, newNiche());
                    Slot spared = newNiche();
                    without.put(milestone, spared);
                    keepIfBetter(spared, before, before.rating());
                });
        long rating = position.rating();
        with.forEach((milestone, slot) -> keepIfBetter(
                position.milestones().get(milestone) ? slot : requireNonNull(without.get(milestone)),
                position,
                rating));
    }

    private Slot newNiche() {
        Slot slot = new Slot();
        slots.add(slot);
        return slot;
    }

    private static void keepIfBetter(Slot slot, Position position, long rating) {
        if (slot.best == null
                || rating > slot.rating
                || (rating == slot.rating
                        && position.route().length() < slot.best.route().length())) {
            slot.tries = rating > slot.rating ? 0 : slot.tries;
            slot.best = position;
            slot.rating = rating;
        }
    }

    /** Favours the states with the best rating that have been tried least. */
    synchronized Position choose(SplittableRandom random) {
        IdentityHashMap<Position, Slot> distinct = new IdentityHashMap<>();
        List<Slot> candidates = slots.stream()
                .filter(slot -> slot.best != null && distinct.putIfAbsent(slot.best, slot) == null)
                .sorted(Comparator.comparingLong(slot -> -slot.rating))
                .toList();
        if (candidates.isEmpty() || random.nextInt(SEARCHES_PER_FRESH_START) == 0) {
            return start;
        }
        Slot chosen = candidates.get(0);
        double least = Double.MAX_VALUE;
        for (int rank = 0; rank < candidates.size(); rank++) {
            double wait = -Math.log(random.nextDouble())
                    * Math.pow(rank + 2, RANK_EXPONENT)
                    * (candidates.get(rank).tries + 1);
            if (wait < least) {
                least = wait;
                chosen = candidates.get(rank);
            }
        }
        chosen.tries++;
        return requireNonNull(chosen.best);
    }
}
