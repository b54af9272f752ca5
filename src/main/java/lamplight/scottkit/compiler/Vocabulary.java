package lamplight.scottkit.compiler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.scottkit.data.FixedWords;
import lamplight.scottkit.data.Lexicon;

/** Lays out a game's verbs, or its nouns, as ScottKit does. */
public final class Vocabulary {
    private final int wordLength;
    private final Map<String, List<String>> groups = new HashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> entries = new ArrayList<>();
    private final Set<String> placed = new HashSet<>();
    private final BitSet taken = new BitSet();

    /** Word 0 has its place in the list, but an author who uses it gets a word of their own. */
    Vocabulary(String wordZero, WordGroups synonyms, int wordLength) {
        this.wordLength = wordLength;
        for (List<Draft.Term> group : synonyms.all()) {
            List<String> words = group.stream().map(term -> cut(term.text())).toList();
            words.forEach(word -> groups.put(word, words));
        }
        put(0, wordZero);
    }

    public String cut(String word) {
        return Lexicon.cut(word, wordLength);
    }

    /** The word's group, as the game stores it. */
    public List<String> groupOf(String word) {
        return groups.getOrDefault(cut(word), List.of(cut(word)));
    }

    /** Places the groups whose numbers the format fixes. Synonyms that would run into the next are left out. */
    void fix(FixedWords fixed) {
        fixed.byNumber().forEach((number, word) -> place(groupOf(word), number, fixed.roomAt(number)));
    }

    private void place(List<String> group, int number, int room) {
        for (int i = 0; i < Math.min(room, group.size()); i++) {
            put(number + i, (i == 0 ? "" : "*") + group.get(i));
            placed.add(group.get(i));
        }
        numbers.put(group.get(0), number);
    }

    /** Whether the game will know a word. */
    public boolean has(String word) {
        return placed.contains(cut(word));
    }

    /** The number of a word's group, if it has been placed. */
    public Optional<Integer> placeOf(String word) {
        return Optional.ofNullable(numbers.get(groupOf(word).get(0)));
    }

    /** The number of a word's group, which is first placed in the lowest gap that fits if it has none. */
    int numberOf(String word) {
        List<String> group = groupOf(word);
        Integer known = numbers.get(group.get(0));
        if (known != null) {
            return known;
        }
        int gap = taken.nextClearBit(0);
        for (int next = taken.nextSetBit(gap); next >= 0 && next < gap + group.size(); next = taken.nextSetBit(gap)) {
            gap = taken.nextClearBit(next);
        }
        place(group, gap, group.size());
        return gap;
    }

    private void put(int number, String entry) {
        while (entries.size() <= number) {
            entries.add("");
        }
        entries.set(number, entry);
        taken.set(number);
    }

    public int size() {
        return entries.size();
    }

    List<String> paddedTo(int size) {
        return Stream.concat(entries.stream(), Stream.generate(() -> ""))
                .limit(size)
                .toList();
    }
}
