package lamplight.playtest.explore;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Numbers the gains that any play has made, and learns which parts of the state only count or decorate. */
final class Facts {
    static final int NOISE = -1;

    /** A part that has had more values than this is taken for a clock or a throw of the dice. */
    private static final int MOST_VALUES = 9;

    private static final int MOST_FACTS = 50_000;

    private final Map<Long, Integer> numbers = new ConcurrentHashMap<>();
    private final Map<Integer, Integer> valueCounts = new HashMap<>();
    private final Set<Integer> noisy = ConcurrentHashMap.newKeySet();

    /** The number of a part's having a value, or {@link #NOISE}. */
    int numberOf(int part, int value) {
        if (noisy.contains(part)) {
            return NOISE;
        }
        long key = ((long) part << Integer.SIZE | Integer.toUnsignedLong(value)) * 0x9E3779B97F4A7C15L;
        Integer number = numbers.get(key);
        return number != null ? number : add(key, part);
    }

    private synchronized int add(long key, int part) {
        if (!numbers.containsKey(key)) {
            if (numbers.size() == MOST_FACTS) {
                return NOISE;
            }
            if (valueCounts.merge(part, 1, Integer::sum) > MOST_VALUES) {
                noisy.add(part);
                return NOISE;
            }
            numbers.put(key, numbers.size());
        }
        return requireNonNull(numbers.get(key));
    }

    /** The number of having been in a room. */
    int numberOfVisit(int room) {
        return numberOf(Integer.MIN_VALUE + room, 0);
    }
}
