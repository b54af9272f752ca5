package lamplight.playtest.search;

import java.util.Arrays;
import lamplight.playtest.reach.RelevantState;

/** Remembers which {@link Features} one search has seen at each distance from its goal. It may forget, but never grows. */
final class Novelty {
    private static final int BITS = 19;
    private static final int ANY_ROOM = -1;

    /** What is new in a state, with the most promising first. */
    enum Rank {
        NEW_FEATURE,
        NEW_IN_ITS_ROOM,
        FAMILIAR
    }

    private final long[] seen = new long[(1 << BITS) / Long.SIZE];
    private int[] start = {};

    void beginAt(int[] features) {
        Arrays.fill(seen, 0);
        start = features;
    }

    Rank rank(int[] features, int distance) {
        int room = features[RelevantState.ROOM];
        boolean isNew = add(distance, room, ANY_ROOM);
        boolean isNewInRoom = false;
        for (int part = RelevantState.ROOM + 1; part < features.length; part++) {
            if (features[part] != start[part]) {
                isNew |= add(distance, features[part], ANY_ROOM);
                isNewInRoom |= add(distance, features[part], room);
            }
        }
        return isNew ? Rank.NEW_FEATURE : isNewInRoom ? Rank.NEW_IN_ITS_ROOM : Rank.FAMILIAR;
    }

    /** Returns whether the three numbers are new together. */
    private boolean add(int distance, int feature, int room) {
        long hash = ((distance * 0x9E3779B97F4A7C15L + feature) * 0xC2B2AE3D27D4EB4FL + room) * 0x9E3779B97F4A7C15L;
        int bit = (int) (hash >>> (Long.SIZE - BITS));
        long word = seen[bit / Long.SIZE];
        seen[bit / Long.SIZE] = word | 1L << bit;
        return word != seen[bit / Long.SIZE];
    }
}
