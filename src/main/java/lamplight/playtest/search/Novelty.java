package lamplight.playtest.search;

import java.util.Arrays;
import lamplight.language.reach.RelevantState;

/** Remembers which {@link Features} one search has seen at each distance from its goal. It may forget, but never grows. */
final class Novelty {
    static final int NEW = 0;
    private static final int NEW_IN_ITS_ROOM = 1;
    private static final int FAMILIAR = 2;

    private static final int BITS = 19;

    /** A part that changes more often than once in this many turns is taken for a clock or a throw of the dice. */
    private static final int TURNS_PER_TICK = 8;

    private static final int NONE = -1;

    private final long[] seen = new long[(1 << BITS) / Long.SIZE];
    private final int[] changeCounts;
    private int[] start = {};
    private int turns;

    Novelty(int parts) {
        changeCounts = new int[parts];
    }

    void beginAt(int[] features) {
        Arrays.fill(seen, 0);
        Arrays.fill(changeCounts, 0);
        start = features;
        turns = 2 * TURNS_PER_TICK;
    }

    /** How little is new in a turn's outcome, from {@link #NEW} to {@link #FAMILIAR}. */
    int staleness(int[] before, int[] after, int distance) {
        turns++;
        int room = after[RelevantState.ROOM];
        int staleness = add(distance, room, NONE) ? NEW : FAMILIAR;
        for (int part = RelevantState.ROOM + 1; part < after.length; part++) {
            int feature = after[part];
            changeCounts[part] += feature == before[part] ? 0 : 1;
            if (feature == start[part]) {
                continue;
            }
            if (changeCounts[part] * TURNS_PER_TICK > turns) {
                staleness = Math.min(staleness, add(NONE, feature, NONE) ? NEW_IN_ITS_ROOM : FAMILIAR);
                continue;
            }
            staleness = Math.min(staleness, add(distance, feature, NONE) ? NEW : FAMILIAR);
            staleness = Math.min(staleness, add(distance, feature, room) ? NEW_IN_ITS_ROOM : FAMILIAR);
        }
        return staleness;
    }

    /** Returns whether the three numbers are new together. */
    private boolean add(int distance, int first, int second) {
        long hash = ((distance * 0x9E3779B97F4A7C15L + first) * 0xC2B2AE3D27D4EB4FL + second) * 0x9E3779B97F4A7C15L;
        int bit = (int) (hash >>> (Long.SIZE - BITS));
        long word = seen[bit / Long.SIZE];
        seen[bit / Long.SIZE] = word | 1L << bit;
        return word != seen[bit / Long.SIZE];
    }
}
