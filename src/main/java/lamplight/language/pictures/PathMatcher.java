package lamplight.language.pictures;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Says whether some values can spell a file's path. */
final class PathMatcher {
    private static final int DEEPEST_JOIN = 50;

    /** {@code fixed} is a piece of every path that it spells. Looking for that spares most of the matching. */
    private record Join(List<Values> parts, String fixed) {}

    /** The alternatives of some values, by their sorts. */
    private record Alternatives(NavigableSet<String> words, List<Join> joins, List<Values> numbers) {}

    private final IdentityHashMap<Values, Alternatives> alternatives = new IdentityHashMap<>();
    private final Map<String, Attempt> attempts = new HashMap<>();
    private final NumberMatcher numbers;

    /** {@code exists} says whether there is a file at a path. */
    PathMatcher(Predicate<String> exists) {
        numbers = new NumberMatcher(exists);
    }

    /** Those of some paths that an address can be. It may have a query after its path. */
    List<String> named(Values address, List<String> paths) {
        String fixed = address instanceof Values.Joined joined ? longestFixedPiece(joined) : "";
        return paths.stream()
                .filter(path -> path.contains(fixed) && reaches(address, path + "?", 1))
                .toList();
    }

    boolean canLeadInto(Values address, String folder) {
        return reaches(address, folder + "/", 0);
    }

    /** Whether a value starts with a text, or stops short of its end by no more than some characters. */
    private boolean reaches(Values address, String text, int spare) {
        for (String spelt : List.of(text, "./" + text)) {
            if (attempts.computeIfAbsent(spelt, Attempt::new)
                            .ends(address, 0, 0)
                            .nextSetBit(spelt.length() - spare)
                    >= 0) {
                return true;
            }
        }
        return false;
    }

    private Alternatives alternativesOf(Values values) {
        return alternatives.computeIfAbsent(values, unused -> {
            Alternatives found = new Alternatives(new TreeSet<>(), new ArrayList<>(), new ArrayList<>());
            for (Values each : values.alternatives()) {
                if (each instanceof Values.Words some) {
                    some.words().forEach(word -> found.words().add(word.replace("%20", " ")));
                } else if (each instanceof Values.Joined joined) {
                    found.joins().add(new Join(joined.parts(), longestFixedPiece(joined)));
                } else {
                    found.numbers().add(each);
                }
            }
            return found;
        });
    }

    private static String longestFixedPiece(Values.Joined joined) {
        String longest = "";
        for (Values part : joined.parts()) {
            if (part instanceof Values.Words some && some.words().size() == 1) {
                String word = some.words().iterator().next().replace("%20", " ").replaceFirst("^\\./", "");
                if (word.contains("?")) {
                    break;
                }
                longest = word.length() > longest.length() ? word : longest;
            }
        }
        return longest;
    }

    /** The matching of one text, which remembers its answers because many addresses share their values. */
    private final class Attempt {
        private final String text;
        private final IdentityHashMap<Values, BitSet[]> known = new IdentityHashMap<>(8);

        Attempt(String text) {
            this.text = text;
        }

        /** Where a value that begins at an offset can end. One that runs on past the text ends with it. */
        BitSet ends(Values values, int start, int depth) {
            BitSet[] byStart = known.computeIfAbsent(values, unused -> new BitSet[text.length() + 1]);
            if (byStart[start] != null) {
                return byStart[start];
            }
            BitSet ends = new BitSet();
            byStart[start] = ends;
            if (start == text.length()) {
                ends.set(start);
            } else if (depth < DEEPEST_JOIN) {
                Alternatives choices = alternativesOf(values);
                addWords(choices.words(), start, ends);
                choices.numbers().forEach(some -> ends.or(numbers.ends(some, text, start)));
                boolean isFolder = text.endsWith("/");
                for (Join join : choices.joins()) {
                    if (isFolder || text.contains(join.fixed())) {
                        ends.or(endsOfAll(join.parts(), start, depth + 1));
                    }
                }
            }
            return ends;
        }

        private void addWords(NavigableSet<String> words, int start, BitSet ends) {
            for (int end = start; end <= text.length(); end++) {
                String begun = text.substring(start, end);
                String word = words.ceiling(begun);
                if (word == null || !word.startsWith(begun)) {
                    return;
                }
                if (word.equals(begun) || end == text.length()) {
                    ends.set(end);
                }
            }
        }

        private BitSet endsOfAll(List<Values> parts, int start, int depth) {
            BitSet reached = new BitSet();
            reached.set(start);
            for (Values part : parts) {
                BitSet further = new BitSet();
                for (int at = reached.nextSetBit(0); at >= 0; at = reached.nextSetBit(at + 1)) {
                    further.or(ends(part, at, depth));
                }
                reached = further;
            }
            return reached;
        }
    }
}
