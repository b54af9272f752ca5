package lamplight.language.pictures;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lamplight.language.pictures.Value.Foreign;
import lamplight.language.pictures.Value.Joined;
import lamplight.language.pictures.Value.Numeric;
import lamplight.language.pictures.Value.Plain;
import lamplight.language.pictures.Value.Text;
import org.jspecify.annotations.Nullable;

/** All that an expression can come to in play, each with the steps that a counter with no end takes to get there. */
public final class Values {
    static final int MOST_NUMBERS = 1000;
    static final int MOST_PAIRS = 30_000;
    private static final int DEEPEST_JOIN = 40;

    public static final Values NONE = new Values(Map.of());
    public static final Values UNKNOWN = of(new Foreign(""));
    public static final Values TRUTHS = texts(List.of("true", "false"));

    /** The length of a list that nothing limits. */
    public static final Values COUNT = range(0, MOST_NUMBERS);

    private final Map<Value, Integer> steps;
    private final boolean isGuess;
    private final int depth;
    private final long breadth;
    private int hash;
    private @Nullable Values spelt;
    private @Nullable Values ranked;

    Values(Map<Value, Integer> steps) {
        this.steps = steps;
        boolean guesses = false;
        int deepest = 0;
        long count = 0;
        for (Value value : steps.keySet()) {
            guesses |= value instanceof Foreign;
            long spellings = 1;
            if (value instanceof Joined joined) {
                for (Values part : joined.parts()) {
                    guesses |= part.isGuess;
                    deepest = Math.max(deepest, part.depth + 1);
                    spellings = Math.min(MOST_PAIRS, spellings * part.breadth);
                }
            }
            count += spellings;
        }
        isGuess = guesses;
        depth = deepest;
        breadth = Math.min(MOST_PAIRS, count);
    }

    public static Values of(Value value) {
        return new Values(Map.of(value, 0));
    }

    public static Values of(String text) {
        return of(new Text(text));
    }

    public static Values of(double number) {
        // Adding zero makes one zero of the two.
        return Double.isFinite(number) ? of(new Numeric(number + 0.0)) : NONE;
    }

    public static Values texts(Collection<String> texts) {
        return anyOf(texts.stream().map(Values::of));
    }

    /** The whole numbers from one to another. So many that they are as good as endless are counted in steps. */
    public static Values range(double first, double last) {
        Map<Value, Integer> numbers = new LinkedHashMap<>();
        for (int i = 0; i < MOST_NUMBERS && first + i <= last; i++) {
            numbers.put(new Numeric(first + i), last - first < MOST_NUMBERS ? 0 : i);
        }
        return new Values(numbers);
    }

    public static Values listOf(Values entries) {
        return of(new Value.Listed(List.of(entries), false));
    }

    public static Values anyOf(Stream<Values> choices) {
        List<Values> some = choices.filter(each -> !each.isEmpty()).distinct().toList();
        if (some.size() == 1) {
            return some.get(0);
        }
        Map<Value, Integer> all = new LinkedHashMap<>();
        some.forEach(each -> each.addTo(all, 0));
        return new Values(all);
    }

    public static Values joined(List<Values> parts) {
        if (parts.stream().anyMatch(part -> part.depth > DEEPEST_JOIN)) {
            return UNKNOWN;
        }
        return parts.stream().anyMatch(Values::isEmpty)
                ? NONE
                : of(new Joined(parts.stream().map(Values::ranked).toList()));
    }

    void addTo(Map<Value, Integer> all, int leastSteps) {
        steps.forEach((value, taken) -> all.merge(value, Math.max(taken, leastSteps), Math::min));
    }

    Map<Value, Integer> steps() {
        return steps;
    }

    public Set<Value> all() {
        return steps.keySet();
    }

    /** About how many values it has once its joined texts are spelt out. */
    long breadth() {
        return breadth;
    }

    public boolean isEmpty() {
        return steps.isEmpty();
    }

    /** Whether some of it could not be followed. */
    public boolean isGuess() {
        return isGuess;
    }

    public Values or(Values other) {
        return other.isEmpty() ? this : isEmpty() ? other : anyOf(Stream.of(this, other));
    }

    public Values filter(Predicate<Value> test) {
        if (all().stream().allMatch(test)) {
            return this;
        }
        Map<Value, Integer> kept = new LinkedHashMap<>();
        all().stream().filter(test).forEach(value -> kept.put(value, steps.getOrDefault(value, 0)));
        return new Values(kept);
    }

    public Values map(Function<Value, Values> change) {
        if (steps.size() == 1 && steps.containsValue(0)) {
            return change.apply(all().iterator().next());
        }
        Map<Value, Integer> all = new LinkedHashMap<>();
        for (Map.Entry<Value, Integer> each : steps.entrySet()) {
            if (all.size() > MOST_PAIRS) {
                return new Values(all).or(UNKNOWN);
            }
            change.apply(each.getKey()).addTo(all, each.getValue());
        }
        return new Values(all);
    }

    /** Changes each text and number. Anything else comes to what is not known. */
    public Values mapPlain(Function<Plain, Values> change) {
        return spelt().map(value -> value instanceof Plain plain ? change.apply(plain) : UNKNOWN);
    }

    public Values combine(Values other, BiFunction<Plain, Plain, Values> operation) {
        Values right = other.spelt();
        Values left = spelt().first(MOST_PAIRS / Math.max(1, right.steps.size()));
        return left.mapPlain(one -> right.mapPlain(two -> operation.apply(one, two)));
    }

    private Values first(int most) {
        if (steps.size() <= most) {
            return this;
        }
        Map<Value, Integer> kept = new LinkedHashMap<>();
        steps.entrySet().stream().limit(most).forEach(each -> kept.put(each.getKey(), each.getValue()));
        return new Values(kept).or(UNKNOWN);
    }

    /** With each joined text spelt out. */
    public Values spelt() {
        if (spelt == null) {
            spelt = all().stream().anyMatch(Joined.class::isInstance)
                    ? map(value -> value instanceof Joined joined ? spelt(joined) : of(value))
                    : this;
        }
        return spelt;
    }

    private static Values spelt(Joined joined) {
        return joined.parts().stream()
                .reduce(of(""), (start, part) -> start.combine(part, (one, two) -> of(one.text() + two.text())));
    }

    /** With no step left out, so that {@code Math.floor(n / 10)} goes from each number to the next in one. */
    private Values ranked() {
        if (ranked == null) {
            int[] taken = steps.values().stream()
                    .mapToInt(each -> each)
                    .sorted()
                    .distinct()
                    .toArray();
            Map<Value, Integer> ranks = new LinkedHashMap<>(steps);
            ranks.replaceAll((value, each) -> Arrays.binarySearch(taken, each));
            ranked = ranks.equals(steps) ? this : new Values(ranks);
        }
        return ranked;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Values that && hashCode() == that.hashCode() && steps.equals(that.steps));
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            // A map's own hash is a sum, which is much the same for texts that differ only in their order or one digit.
            steps.forEach((value, taken) -> hash += Integer.rotateLeft(value.hashCode() * 0x9E3779B9, 15) * 31 + taken);
        }
        return hash;
    }
}
