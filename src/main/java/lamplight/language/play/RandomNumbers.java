package lamplight.language.play;

import org.jspecify.annotations.Nullable;

/**
 * The Mersenne Twister, MT19937, giving the same numbers as Ruby's {@code rand}, so that transcripts made with the
 * original tools stay valid. Copies share the table, which is replaced rather than changed.
 */
public final class RandomNumbers {
    private static final int SIZE = 624;
    private static final int SHIFT = 397;

    /** Decides throws in place of the generator, so that a search can try each way in which they can fall. */
    public interface Loading {
        /** One of two or more outcomes, which are numbered from 0. */
        int choose(int outcomes);
    }

    private int[] table;
    private int next;
    private int thrown;
    private @Nullable Loading loading;

    public RandomNumbers(long seed) {
        table = new int[SIZE];
        table[0] = (int) seed;
        for (int i = 1; i < SIZE; i++) {
            table[i] = 1812433253 * (table[i - 1] ^ (table[i - 1] >>> 30)) + i;
        }
        next = SIZE;
    }

    private RandomNumbers(RandomNumbers other) {
        table = other.table;
        next = other.next;
        thrown = other.thrown;
    }

    public RandomNumbers copy() {
        return new RandomNumbers(this);
    }

    public int thrown() {
        return thrown;
    }

    /** A copy is not loaded. */
    public void load(Loading chooser) {
        loading = chooser;
    }

    /** A whole number from 0 up to, but not including, the bound. A negative bound gives one from there up to -1. */
    public int below(int bound) {
        thrown++;
        if (loading == null) {
            return (int) Math.floor(bound * nextDouble());
        }
        int outcomes = (int) Math.min(Integer.MAX_VALUE, Math.abs((long) bound));
        return Math.min(0, bound) + (outcomes > 1 ? loading.choose(outcomes) : 0);
    }

    /** Whether a throw of {@link #below} comes under a limit. To loaded dice, that has only two outcomes. */
    public boolean comesUnder(long limit, int bound) {
        if (loading == null || bound <= 0) {
            return below(bound) < limit;
        }
        return limit > 0 && (limit >= bound || below(2) == 0);
    }

    double nextDouble() {
        long high = Integer.toUnsignedLong(nextInt()) >>> 5;
        long low = Integer.toUnsignedLong(nextInt()) >>> 6;
        return (double) ((high << 26) + low) / (1L << 53);
    }

    private int nextInt() {
        if (next == SIZE) {
            twist();
        }
        int y = table[next++];
        y ^= y >>> 11;
        y ^= (y << 7) & 0x9D2C5680;
        y ^= (y << 15) & 0xEFC60000;
        return y ^ (y >>> 18);
    }

    private void twist() {
        int[] twisted = table.clone();
        for (int i = 0; i < SIZE; i++) {
            int y = (twisted[i] & 0x80000000) | (twisted[(i + 1) % SIZE] & 0x7FFFFFFF);
            twisted[i] = twisted[(i + SHIFT) % SIZE] ^ (y >>> 1) ^ ((y & 1) == 0 ? 0 : 0x9908B0DF);
        }
        table = twisted;
        next = 0;
    }
}
