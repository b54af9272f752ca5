package lamplight.language.pictures;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import lamplight.language.pictures.Value.Joined;
import lamplight.language.pictures.Value.Plain;

/** Says whether some values can spell a path, and in how few steps of their counters. */
final class PathMatcher {
    /** Each join has its longest fixed piece. */
    private record Sorted(NavigableMap<String, Integer> words, Map<Joined, String> joins) {}

    private record Start(Values values, int offset) {}

    private final Map<Values, Sorted> sorted = new HashMap<>();

    Optional<Integer> stepsTo(Values address, String path) {
        return Stream.of(path, "./" + path)
                .flatMap(text -> Stream.ofNullable(
                        new Attempt(text, false).ends(address, 0).get(text.length())))
                .findFirst();
    }

    boolean canStartWith(Values address, String folder) {
        return Stream.of(folder, "./" + folder)
                .anyMatch(text -> new Attempt(text, true).ends(address, 0).containsKey(text.length()));
    }

    /** A piece of every path that some values spell. Looking for that spares most of the matching. */
    String longestFixedPiece(Values values) {
        if (values.all().size() != 1) {
            return "";
        }
        Sorted choices = sorted(values);
        return Stream.concat(choices.words().keySet().stream(), choices.joins().values().stream())
                .map(piece -> piece.replaceFirst("^\\.?/|^\\.$", ""))
                .findFirst()
                .orElse("");
    }

    private Sorted sorted(Values values) {
        Sorted found = sorted.get(values);
        if (found == null) {
            found = new Sorted(new TreeMap<>(), new HashMap<>());
            for (Map.Entry<Value, Integer> each : values.steps().entrySet()) {
                if (each.getKey() instanceof Plain plain) {
                    String word = ScriptAddresses.withoutQuery(plain.text()).replace("%20", " ");
                    found.words().merge(word, each.getValue(), Math::min);
                } else if (each.getKey() instanceof Joined joined) {
                    Stream<String> pieces = joined.parts().stream().map(this::longestFixedPiece);
                    found.joins()
                            .put(
                                    joined,
                                    pieces.max(Comparator.comparingInt(String::length))
                                            .orElse(""));
                }
            }
            sorted.put(values, found);
        }
        return found;
    }

    private final class Attempt {
        private final String text;
        private final boolean mayOverrun;
        private final Map<Start, Map<Integer, Integer>> known = new HashMap<>();

        Attempt(String text, boolean mayOverrun) {
            this.text = text;
            this.mayOverrun = mayOverrun;
        }

        /** Where a value can end that starts at an offset, with the steps that it takes. */
        Map<Integer, Integer> ends(Values values, int start) {
            Map<Integer, Integer> ends = known.get(new Start(values, start));
            if (ends == null) {
                ends = endsOfWords(sorted(values).words(), start);
                for (Map.Entry<Joined, String> join : sorted(values).joins().entrySet()) {
                    if (mayOverrun || text.contains(join.getValue())) {
                        merge(ends, endsOf(join.getKey(), start), values.steps().getOrDefault(join.getKey(), 0));
                    }
                }
                known.put(new Start(values, start), ends);
            }
            return ends;
        }

        private Map<Integer, Integer> endsOfWords(NavigableMap<String, Integer> words, int start) {
            Map<Integer, Integer> ends = new HashMap<>();
            for (int end = start; end <= text.length(); end++) {
                String piece = text.substring(start, end);
                Map.Entry<String, Integer> word = words.ceilingEntry(piece);
                if (word == null || !word.getKey().startsWith(piece)) {
                    break;
                } else if (word.getKey().equals(piece) || (mayOverrun && end == text.length())) {
                    ends.put(end, word.getValue());
                }
            }
            return ends;
        }

        private Map<Integer, Integer> endsOf(Joined join, int start) {
            Map<Integer, Integer> ends = Map.of(start, 0);
            for (Values part : join.parts()) {
                Map<Integer, Integer> further = new HashMap<>();
                ends.forEach((offset, steps) -> merge(
                        further,
                        mayOverrun && offset == text.length() ? Map.of(offset, 0) : ends(part, offset),
                        steps));
                ends = further;
            }
            return ends;
        }

        private static void merge(Map<Integer, Integer> into, Map<Integer, Integer> ends, int leastSteps) {
            ends.forEach((end, steps) -> into.merge(end, Math.max(steps, leastSteps), Math::min));
        }
    }
}
