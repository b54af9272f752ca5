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
final class Archive {
    private static final int CLIMBS_PER_FRESH_START = 40;

    /** A state's chance of being chosen falls with this power of its rank. */
    private static final double FAVOUR_OF_RANK = 1.5;

    private static final class Niche {
        private @Nullable Position best;
        private long merit = Long.MIN_VALUE;
        private int tries;
    }

    private final Position start;
    private final int mostMilestones;
    private final Map<Integer, Niche> with = new LinkedHashMap<>();
    private final Map<Integer, Niche> without = new LinkedHashMap<>();
    private final List<Niche> niches = new ArrayList<>();

    Archive(Position start, int mostPositions) {
        this.start = start;
        this.mostMilestones = mostPositions / 2;
    }

    /** Offers a state, and the one from which it was reached. */
    synchronized void offer(Position position, Position before) {
        position.milestones().stream()
                .filter(milestone -> !with.containsKey(milestone) && with.size() < mostMilestones)
                .forEach(milestone -> {
                    with.put(milestone, newNiche());
                    Niche spared = newNiche();
                    without.put(milestone, spared);
                    challenge(spared, before, before.merit());
                });
        long merit = position.merit();
        with.forEach((milestone, niche) -> challenge(
                position.milestones().get(milestone) ? niche : requireNonNull(without.get(milestone)),
                position,
                merit));
    }

    private Niche newNiche() {
        Niche niche = new Niche();
        niches.add(niche);
        return niche;
    }

    private static void challenge(Niche niche, Position position, long merit) {
        if (niche.best == null
                || merit > niche.merit
                || (merit == niche.merit
                        && position.route().length() < niche.best.route().length())) {
            niche.tries = merit > niche.merit ? 0 : niche.tries;
            niche.best = position;
            niche.merit = merit;
        }
    }

    /** Favours the states with most merit that have been tried least. */
    synchronized Position choose(SplittableRandom random) {
        IdentityHashMap<Position, Niche> distinct = new IdentityHashMap<>();
        List<Niche> candidates = niches.stream()
                .filter(niche -> niche.best != null && distinct.putIfAbsent(niche.best, niche) == null)
                .sorted(Comparator.comparingLong(niche -> -niche.merit))
                .toList();
        if (candidates.isEmpty() || random.nextInt(CLIMBS_PER_FRESH_START) == 0) {
            return start;
        }
        Niche chosen = candidates.get(0);
        double least = Double.MAX_VALUE;
        for (int rank = 0; rank < candidates.size(); rank++) {
            double wait = -Math.log(random.nextDouble())
                    * Math.pow(rank + 2, FAVOUR_OF_RANK)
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
