package lamplight.scottkit.decompiler;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lamplight.scottkit.data.FixedWords;
import lamplight.scottkit.data.Lexicon;
import lamplight.scottkit.data.ScottRules;
import lamplight.scottkit.syntax.Directive;
import lamplight.text.Wording;

/** A game's verbs or nouns, regrouped so that compiling them again gives words that mean the same. */
final class WordList {
    /** A word that no player can type, for the half of a command that must never match. */
    static final String UNTYPEABLE = "\" \"";

    private final int wordLength;
    private final WordGuesser guesser;
    private final int blank;
    private final Map<Integer, List<String>> groups = new TreeMap<>();
    private final Set<Integer> used = new HashSet<>();
    private final List<String> losses = new ArrayList<>();

    /** The compiler puts the fixed words at their numbers whether or not the game had them there. */
    WordList(List<String> entries, FixedWords fixed, int wordLength, WordGuesser guesser) {
        this.wordLength = wordLength;
        this.guesser = guesser;
        Lexicon lexicon = new Lexicon(entries, wordLength, ScottRules.SCOTTFREE);
        blank = lexicon.numberOf("");
        Set<String> seen = new HashSet<>();
        fixed.byNumber().forEach((number, word) -> {
            groups.put(number, new ArrayList<>(List.of(cut(word))));
            used.add(number);
            seen.add(cut(word));
            if (lexicon.numberOf(word) != Lexicon.UNKNOWN && lexicon.numberOf(word) != number) {
                losses.add("The original has a meaning of its own for %s, which ScottKit has no place for."
                        .formatted(Wording.quote(word)));
            }
        });
        for (String entry : entries) {
            String word = cut(entry.startsWith("*") ? entry.substring(1) : entry);
            // Only a word's first entry can ever be matched, so later ones are dropped.
            if (!word.isBlank() && !word.startsWith("*") && lexicon.numberOf(word) > 0 && seen.add(word)) {
                add(word, lexicon.numberOf(word), fixed);
            }
        }
    }

    private void add(String word, int number, FixedWords fixed) {
        List<String> group = groups.computeIfAbsent(number, unused -> new ArrayList<>());
        if (group.size() < fixed.roomAt(number)) {
            group.add(word);
        } else {
            losses.add("The original also knows %s for %s, which ScottKit has no place for."
                    .formatted(Wording.quote(word), spell(group.get(0))));
        }
    }

    private String cut(String word) {
        return Lexicon.cut(word, wordLength);
    }

    /** The word to write for a number, which makes the compiler keep its group. */
    String use(int number) {
        used.add(number);
        List<String> group = groups.get(number);
        if (group == null) {
            return number == blank ? SourceText.quoted("") : UNTYPEABLE;
        }
        return spell(group.get(0));
    }

    boolean has(int number) {
        return groups.containsKey(number);
    }

    /** The first word of each group that nothing has used. */
    List<String> unused() {
        return unusedBelow(Integer.MAX_VALUE);
    }

    /** The same, for as long as they are sure to be given a number below a limit. The rest are lost. */
    List<String> unusedBelow(int limit) {
        int next = 1
                + used.stream()
                        .mapToInt(number ->
                                groups.getOrDefault(number, List.of("")).size())
                        .sum();
        List<String> kept = new ArrayList<>();
        List<String> lost = new ArrayList<>();
        for (Map.Entry<Integer, List<String>> group : groups.entrySet()) {
            if (used.contains(group.getKey())) {
                continue;
            }
            if (next < limit) {
                kept.add(use(group.getKey()));
                next += group.getValue().size();
            } else {
                lost.addAll(group.getValue());
            }
        }
        if (!lost.isEmpty()) {
            losses.add("The original also knows " + Wording.list(lost, "and")
                    + ", which nothing uses. There is no room to keep them.");
        }
        return kept;
    }

    List<String> synonymLines(Directive directive) {
        return groups.entrySet().stream()
                .filter(group -> group.getValue().size() > 1 && used.contains(group.getKey()))
                .map(group -> directive.word() + " "
                        + group.getValue().stream().map(this::spell).collect(joining(" ")))
                .toList();
    }

    /** In whole sentences, the words that could not be kept. */
    List<String> losses() {
        return losses;
    }

    private String spell(String stored) {
        return SourceText.word(guesser.inFull(stored));
    }
}
