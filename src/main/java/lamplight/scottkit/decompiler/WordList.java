package lamplight.scottkit.decompiler;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lamplight.scottkit.model.Lexicon;
import lamplight.scottkit.syntax.Directive;

/** A game's verbs or nouns, regrouped so that compiling them again gives words that mean the same. */
final class WordList {
    private final int wordLength;
    private final WordGuesser guesser;
    private final Map<Integer, List<String>> groups = new TreeMap<>();
    private final Set<Integer> used = new HashSet<>();

    /** The fixed words are those that the compiler puts at a given number whether or not the game had them there. */
    WordList(List<String> entries, Map<Integer, String> fixed, int wordLength, WordGuesser guesser) {
        this.wordLength = wordLength;
        this.guesser = guesser;
        Lexicon lexicon = new Lexicon(entries, wordLength);
        Set<String> seen = new HashSet<>();
        fixed.values().forEach(word -> seen.add(cut(word)));
        fixed.forEach((number, word) -> groups.put(number, new ArrayList<>(List.of(cut(word)))));
        used.addAll(fixed.keySet());
        for (String entry : entries) {
            String word = cut(entry.startsWith("*") ? entry.substring(1) : entry);
            // Only a word's first entry can ever be matched, so later ones are dropped.
            if (word.codePoints().anyMatch(Character::isLetterOrDigit)
                    && lexicon.numberOf(word) > 0
                    && seen.add(word)) {
                groups.computeIfAbsent(lexicon.numberOf(word), unused -> new ArrayList<>())
                        .add(word);
            }
        }
    }

    private String cut(String word) {
        return Lexicon.cut(word, wordLength);
    }

    /** The word to write for a number, which makes the compiler keep its group. */
    String use(int number) {
        used.add(number);
        List<String> group = groups.get(number);
        return group == null ? Decompiler.UNTYPEABLE : spell(group.get(0));
    }

    boolean has(int number) {
        return groups.containsKey(number);
    }

    /** The first word of each group that nothing has used. */
    List<String> unused() {
        List<Integer> numbers = groups.keySet().stream()
                .filter(number -> !used.contains(number))
                .toList();
        return numbers.stream().map(this::use).toList();
    }

    List<String> synonymLines(Directive directive) {
        return groups.values().stream()
                .filter(group -> group.size() > 1)
                .map(group ->
                        directive.word() + " " + group.stream().map(this::spell).collect(joining(" ")))
                .toList();
    }

    private String spell(String stored) {
        return Decompiler.word(guesser.inFull(stored));
    }
}
