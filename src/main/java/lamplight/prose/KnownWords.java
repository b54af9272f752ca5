package lamplight.prose;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.Symbols;
import lamplight.language.prose.Passage;
import lamplight.text.NearWords;

/** The words that count as right in one game: those of its dictionaries, its word list and its names. */
final class KnownWords {
    private static final int MOST_SUGGESTIONS = 5;

    /** The dictionaries have few of the words that these make. */
    private static final Pattern CONTRACTION = Pattern.compile("(?i)(.+)'(s|d|ll|re|ve)");

    private static final Pattern ROMAN_NUMERAL =
            Pattern.compile("M{0,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})");

    private final List<Dictionary> dictionaries;

    /** By their spelling in lower case. */
    private final Map<String, String> own = new TreeMap<>();

    KnownWords(List<Dictionary> dictionaries, List<String> wordList, Set<String> names) {
        this.dictionaries = dictionaries;
        Stream.concat(wordList.stream(), names.stream().sorted())
                .flatMap(entry -> Arrays.stream(entry.replace('’', '\'').split("[\\s_-]+")))
                .forEach(word -> own.putIfAbsent(lowered(word), word));
    }

    boolean has(ProseWord word, Passage.Role role) {
        String text = word.text();
        return switch (role) {
            case NAME -> true;
            case PROSE -> has(text) || (word.isClipped() && has(text + (isShouted(text) ? "G" : "g")));
            case COMMAND -> has(text.toUpperCase(Locale.ROOT));
            case SHORT_COMMAND -> has(text.toUpperCase(Locale.ROOT)) || startsWord(lowered(text));
        };
    }

    private boolean has(String word) {
        if (own.containsKey(lowered(word))
                || dictionaries.stream().anyMatch(dictionary -> dictionary.has(word))
                || ROMAN_NUMERAL.matcher(word).matches()) {
            return true;
        }
        Matcher contraction = CONTRACTION.matcher(word);
        return contraction.matches() && has(contraction.group(1));
    }

    private boolean startsWord(String start) {
        return own.keySet().stream().anyMatch(word -> word.startsWith(start))
                || dictionaries.stream().anyMatch(dictionary -> dictionary.hasWordStartingWith(start));
    }

    /** The part of a misspelt word that a word list needs: "Zork" for "Zork's". */
    static String stemOf(String word) {
        Matcher contraction = CONTRACTION.matcher(word);
        return contraction.matches() ? contraction.group(1) : word;
    }

    /** From the likeliest, and with the word's own capitals. */
    List<String> suggestionsFor(String word) {
        String stem = stemOf(word);
        String typed = lowered(stem);
        Set<String> found = new LinkedHashSet<>();
        own.values().stream()
                .filter(each -> each.length() > 3 && NearWords.areOneSlipApart(typed, each))
                .forEach(found::add);
        dictionaries.forEach(dictionary -> found.addAll(dictionary.near(typed, 1)));
        if (found.stream().allMatch(each -> SuggestionRank.of(typed, each) == SuggestionRank.REMOTE)) {
            dictionaries.forEach(dictionary -> found.addAll(dictionary.near(typed, 2)));
        }
        return found.stream()
                .filter(each -> SuggestionRank.of(typed, each) != SuggestionRank.REMOTE)
                .sorted(Comparator.comparing(
                        each -> own.containsValue(each) ? SuggestionRank.SAME_LETTERS : SuggestionRank.of(typed, each)))
                .map(each -> Symbols.inCaseOf(stem, typed, each) + word.substring(stem.length()))
                .filter(each -> !each.equals(word))
                .distinct()
                .limit(MOST_SUGGESTIONS)
                .toList();
    }

    private static boolean isShouted(String word) {
        return word.equals(word.toUpperCase(Locale.ROOT));
    }

    private static String lowered(String word) {
        return word.toLowerCase(Locale.ROOT);
    }
}
