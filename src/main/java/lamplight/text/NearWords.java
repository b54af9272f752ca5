package lamplight.text;

import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the word that an author probably meant. */
public final class NearWords {
    private static final DamerauLevenshteinDistance ONE_EDIT = new DamerauLevenshteinDistance(1);

    private NearWords() {}

    /** The nearest candidate, if one is near enough to be a slip of the fingers. The first wins a tie. */
    public static Optional<String> closest(String word, Iterable<String> candidates) {
        String typed = word.toLowerCase(Locale.ROOT);
        int allowed = typed.length() <= 4 ? 1 : 2;
        DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance(allowed);
        long letters = lettersOf(typed);
        String best = null;
        int bestDistance = allowed + 1;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - typed.length()) >= bestDistance || candidate.equals(word)) {
                continue;
            }
            String lowered = candidate.toLowerCase(Locale.ROOT);
            // An edit adds or removes two letters at most, which rules out most candidates cheaply.
            if (Long.bitCount(letters ^ lettersOf(lowered)) > 2 * (bestDistance - 1)) {
                continue;
            }
            int edits = distance.apply(typed, lowered);
            if (edits >= 0 && edits < bestDistance && edits < typed.length()) {
                best = candidate;
                bestDistance = edits;
            }
        }
        return Optional.ofNullable(best);
    }

    private static long lettersOf(String word) {
        long letters = 0;
        for (int i = 0; i < word.length(); i++) {
            letters |= 1L << (word.charAt(i) % Long.SIZE);
        }
        return letters;
    }

    /** Whether two words differ only by their capitals, or by one letter added, dropped, changed or out of turn. */
    public static boolean areOneSlipApart(String one, String other) {
        if (Math.abs(one.length() - other.length()) > 1 || one.equals(other)) {
            return false;
        }
        String first = one.toLowerCase(Locale.ROOT);
        String second = other.toLowerCase(Locale.ROOT);
        return Long.bitCount(lettersOf(first) ^ lettersOf(second)) <= 2 && ONE_EDIT.apply(first, second) >= 0;
    }
}
