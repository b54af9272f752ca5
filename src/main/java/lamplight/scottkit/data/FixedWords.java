package lamplight.scottkit.data;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The verbs, or the nouns, that have the same number in every game. */
public record FixedWords(NavigableMap<Integer, String> byNumber) {
    public static final FixedWords VERBS = of(Map.of(Lexicon.GO, "go", Lexicon.GET, "get", Lexicon.DROP, "drop"));
    public static final FixedWords NOUNS =
            of(Direction.ALL.stream().collect(Collectors.toMap(Direction::noun, Direction::word)));

    private static FixedWords of(Map<Integer, String> words) {
        return new FixedWords(Collections.unmodifiableNavigableMap(new TreeMap<>(words)));
    }

    public List<String> words() {
        return List.copyOf(byNumber.values());
    }

    /** How many words can be in the group at a number: those that fit before the next fixed word. */
    public int roomAt(int number) {
        Integer next = byNumber.higherKey(number);
        return next == null || !byNumber.containsKey(number) ? Integer.MAX_VALUE : next - number;
    }
}
