package lamplight.playtest.explore;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** The explorer's random choices. */
final class Lottery {
    private static final double MOST_TIMES_USUAL = 50;

    private Lottery() {}

    /** One of some numbered candidates. One whose handicap is twice another's is drawn half as often. */
    static int draw(int candidates, IntToDoubleFunction handicap, SplittableRandom random) {
        int drawn = 0;
        double total = 0;
        for (int candidate = 0; candidate < candidates; candidate++) {
            double weight = 1 / handicap.applyAsDouble(candidate);
            total += weight;
            drawn = random.nextDouble(total) < weight ? candidate : drawn;
        }
        return drawn;
    }

    /** An effort that is mostly near the least, and now and then far more, since nothing tells how much is needed. */
    static int effort(int least, SplittableRandom random) {
        return (int) (least / (random.nextDouble() + 1 / MOST_TIMES_USUAL));
    }
}
