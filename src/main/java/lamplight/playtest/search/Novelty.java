package lamplight.playtest.search;

import java.util.BitSet;

/** Remembers which facts, and pairs of facts, one search has seen in which rooms. It may forget, but never grows. */
public final class Novelty {
    private static final int BITS = 21;
    private static final int MOST_PAIRED = 12;

    public enum Rank {
        NEW_FACT,
        NEW_PAIR,
        FAMILIAR
    }

    private final BitSet seen = new BitSet(1 << BITS);

    public void clear() {
        seen.clear();
    }

    public Rank rank(int room, int[] facts, int count) {
        boolean newFact = add(room, -1, -1);
        boolean newPair = false;
        for (int i = 0; i < count; i++) {
            newFact |= add(room, facts[i], -1);
            for (int j = 0; j < i && count <= MOST_PAIRED; j++) {
                newPair |= add(room, Math.min(facts[i], facts[j]), Math.max(facts[i], facts[j]));
            }
        }
        return newFact ? Rank.NEW_FACT : newPair ? Rank.NEW_PAIR : Rank.FAMILIAR;
    }

    /** Returns whether the three numbers are new together. */
    boolean add(int room, int first, int second) {
        long hash = ((room * 0x9E3779B97F4A7C15L + first) * 0xC2B2AE3D27D4EB4FL + second) * 0x9E3779B97F4A7C15L;
        int bit = (int) (hash >>> (Long.SIZE - BITS));
        boolean isNew = !seen.get(bit);
        seen.set(bit);
        return isNew;
    }
}
