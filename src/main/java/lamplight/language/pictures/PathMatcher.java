package lamplight.language.pictures;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Says whether some values can spell a file's path. */
final class PathMatcher {
    private static final int DEEPEST_JOIN = 50;

    /** The alternatives of some values, with all their words in one set. */
    private record Alternatives(NavigableSet<String> words, List<Values> others) {}

    private final Map<Values, Alternatives> alternatives = new IdentityHashMap<>();
    private final NumberMatcher numbers;

    /** {@code exists} says whether there is a file at a path. */
    PathMatcher(Predicate<String> exists) {
        numbers = new NumberMatcher(exists);
    }

    /** An address may have a query after its path. */
    boolean canName(Values address, String path) {
        return reaches(address, path + "?", 1);
    }

    boolean canLeadInto(Values address, String folder) {
        return reaches(address, folder + "/", 0);
    }

    /** Whether a value starts with a text, or stops short of its end by no more than some characters. */
    private boolean reaches(Values address, String text, int spare) {
        for (String spelt : List.of(text, "./" + text)) {
            if (mayOpen(address, spelt)
                    && new Attempt(spelt).ends(address, 0, 0).nextSetBit(spelt.length() - spare) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Most files are told apart by the fixed start of an address, which takes far less work than matching them. */
    private boolean mayOpen(Values address, String text) {
        if (address instanceof Values.Joined joined && joined.parts().get(0) instanceof Values.Words) {
            NavigableSet<String> words = alternativesOf(joined.parts().get(0)).words();
            return words.size() != 1
                    || text.startsWith(words.first())
                    || words.first().startsWith(text);
        }
        return true;
    }

    private Alternatives alternativesOf(Values values) {
        return alternatives.computeIfAbsent(values, unused -> {
            Alternatives found = new Alternatives(new TreeSet<>(), new ArrayList<>());
            for (Values each : values.alternatives()) {
                if (each instanceof Values.Words some) {
                    some.words().forEach(word -> found.words().add(word.replace("%20", " ")));
                } else {
                    found.others().add(each);
                }
            }
            return found;
        });
    }

    /** The matching of one text. */
    private final class Attempt {
        private final String text;
        private final Map<Values, BitSet[]> known = new IdentityHashMap<>(8);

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
                for (Values other : choices.others()) {
                    ends.or(
                            other instanceof Values.Joined joined
                                    ? endsOfAll(joined.parts(), start, depth + 1)
                                    : numbers.ends(other, text, start));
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
