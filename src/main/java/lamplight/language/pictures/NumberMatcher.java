package lamplight.language.pictures;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * Says which numbers in a file's path a game can come to. A counter could come to any, but so is many a photograph
 * named. So where a name has no words in it, a counter gets only as far as there is a file for each of its steps.
 */
final class NumberMatcher {
    private static final int MOST_DIGITS = 9;
    private static final int MOST_DIGITS_COUNTED = 4;
    private static final int MOST_OF_A_RANGE = 200;
    private static final Pattern WHOLE_NUMBER = Pattern.compile("-?[0-9]{1," + MOST_DIGITS + "}");

    /** The paths that differ only in one number, which has at least so many digits. */
    private record Series(String before, int digits, String after) {
        String pathOf(long number) {
            String written = Long.toString(number);
            return before + "0".repeat(Math.max(0, digits - written.length())) + written + after;
        }
    }

    private final Predicate<String> exists;
    private final IdentityHashMap<Values.Counter, Map<Series, Set<Long>>> runs = new IdentityHashMap<>();

    NumberMatcher(Predicate<String> exists) {
        this.exists = exists;
    }

    /** Where a number can end that begins at an offset. The text is a path and one mark: a slash after a folder's. */
    BitSet ends(Values numbers, String text, int start) {
        BitSet ends = new BitSet();
        if (numbers instanceof Values.EdgeOfNumber) {
            ends.set(start, start == 0 || !isDigitAt(text, start - 1) || !isDigitAt(text, start));
            return ends;
        }
        int first = text.charAt(start) == '-' ? start + 1 : start;
        for (int end = first + 1; end <= first + MOST_DIGITS && isDigitAt(text, end - 1); end++) {
            long number = Long.parseLong(text, start, end, 10);
            boolean isPadded = Long.toString(number).length() < end - start;
            if (numbers instanceof Values.Numbers range) {
                ends.set(end, !isPadded && range.least() <= number && number <= range.most());
            } else if (numbers instanceof Values.Counter counter && (counter.isGuess() || !isPadded)) {
                Series series = new Series(
                        text.substring(0, start), isPadded ? end - start : 1, text.substring(end, text.length() - 1));
                boolean isFree = end - first <= MOST_DIGITS_COUNTED && (text.endsWith("/") || hasWords(text, counter));
                ends.set(end, isFree || runOf(counter, series).contains(number));
            }
        }
        return ends;
    }

    private static boolean isDigitAt(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    /** A folder's name is not enough for what only may be a counter. */
    private static boolean hasWords(String path, Values.Counter counter) {
        int start = counter.isGuess() ? path.lastIndexOf('/') + 1 : 0;
        return path.substring(start, path.lastIndexOf('.')).chars().anyMatch(Character::isLetter);
    }

    private Set<Long> runOf(Values.Counter counter, Series series) {
        return runs.computeIfAbsent(counter, unused -> new HashMap<>()).computeIfAbsent(series, unused -> {
            List<Long> steps = numbersIn(counter.steps());
            Deque<Long> waiting = new ArrayDeque<>(numbersIn(counter.starts()));
            Set<Long> reached = new HashSet<>(waiting);
            Set<Long> tried = new HashSet<>(waiting);
            while (!waiting.isEmpty()) {
                long from = waiting.remove();
                for (long step : steps) {
                    if (tried.add(from + step) && exists.test(series.pathOf(from + step))) {
                        reached.add(from + step);
                        waiting.add(from + step);
                    }
                }
            }
            return reached;
        });
    }

    private static List<Long> numbersIn(Values values) {
        return values.alternatives().stream()
                .flatMapToLong(NumberMatcher::listed)
                .distinct()
                .boxed()
                .toList();
    }

    private static LongStream listed(Values values) {
        if (values instanceof Values.Words some) {
            return some.words().stream().filter(WHOLE_NUMBER.asMatchPredicate()).mapToLong(Long::parseLong);
        }
        if (values instanceof Values.Numbers range) {
            return LongStream.rangeClosed(range.least(), range.most()).limit(MOST_OF_A_RANGE);
        }
        return values instanceof Values.Counter ? LongStream.of(1) : LongStream.empty();
    }
}
