package lamplight.agi.decompiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lamplight.agi.model.Vocabulary;
import lamplight.agi.syntax.FanStrings;

/** Picks the word that stands for a group of synonyms in a {@code said}. */
final class WordChooser {
    /** The first of a group in the alphabet is seldom the one that a reader expects: "acquire" for "get". */
    private static final List<String> USUAL = List.of("""
            anyword rol look get talk open close give use drop eat drink read climb sit stand push pull move
            kill hit throw buy enter jump swim save restore restart quit inventory help yes no""".split("\\s+", -1));

    private final Map<Integer, List<String>> groups = new HashMap<>();

    WordChooser(Vocabulary vocabulary) {
        vocabulary.groups().forEach((word, group) -> {
            if (!word.isBlank() && word.equals(word.toLowerCase(Locale.ROOT))) {
                groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(word);
            }
        });
    }

    /** A usual verb, or else the word that the logic's own prose uses most. A group with no word goes by its number. */
    String write(int group, String prose) {
        List<String> words = groups.getOrDefault(group, List.of());
        return USUAL.stream()
                .filter(words::contains)
                .findFirst()
                .or(() -> words.stream()
                        .max(Comparator.comparingInt((String word) -> timesIn(prose, word))
                                .thenComparing(word -> word.length() > 2)))
                .map(FanStrings::quoted)
                .orElse(String.valueOf(group));
    }

    private static int timesIn(String prose, String word) {
        int times = 0;
        for (int at = prose.indexOf(word); at >= 0; at = prose.indexOf(word, at + 1)) {
            times += isLetterAt(prose, at - 1) || isLetterAt(prose, at + word.length()) ? 0 : 1;
        }
        return times;
    }

    private static boolean isLetterAt(String text, int at) {
        return at >= 0 && at < text.length() && Character.isLetter(text.charAt(at));
    }
}
