package lamplight.scottkit.data;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Looks words up in a game's list of verbs or of nouns, where a {@code *} marks a synonym of the word above. */
public final class Lexicon {
    public static final int UNKNOWN = -1;
    public static final int GO = 1;
    public static final int GET = 10;
    public static final int DROP = 18;

    /** The noun that ScottFree's GET and DROP know without its being in the list. */
    public static final String ALL = "all";

    private final Map<String, Integer> numbers = new HashMap<>();
    private final int wordLength;

    /** ScottFree never matches entry 0. */
    public Lexicon(List<String> entries, int wordLength, ScottRules rules) {
        int first = rules == ScottRules.SCOTTFREE ? 1 : 0;
        this.wordLength = wordLength;
        int number = first;
        for (int i = first; i < entries.size(); i++) {
            boolean synonym = entries.get(i).startsWith("*");
            number = synonym ? number : i;
            numbers.putIfAbsent(cut(entries.get(i).substring(synonym ? 1 : 0), wordLength), number);
        }
    }

    /** A word as the game stores and compares it. */
    public static String cut(String word, int wordLength) {
        String upper = word.toUpperCase(Locale.ROOT);
        if (upper.codePointCount(0, upper.length()) <= wordLength) {
            return upper;
        }
        return upper.substring(0, upper.offsetByCodePoints(0, wordLength));
    }

    /** The number of the first group that has the word, or {@link #UNKNOWN}. */
    public int numberOf(String word) {
        return numbers.getOrDefault(cut(word, wordLength), UNKNOWN);
    }
}
