package lamplight.text;

import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the word that an author probably meant. */
public final class NearWords {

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

    /**
     * Whether two words differ only by their capitals, or by one letter added, dropped, changed or out of turn. It is
     * asked of many pairs after every key, so it works out no distance.
     */
    public static boolean areOneSlipApart(String one, String other) {
        if (Math.abs(one.length() - other.length()) > 1 || one.equals(other)) {
            return false;
        }
        int start = 0;
        int endOfOne = one.length();
        int endOfOther = other.length();
        while (start < endOfOne && start < endOfOther && isSameLetter(one.charAt(start), other.charAt(start))) {
            start++;
        }
        while (start < endOfOne
                && start < endOfOther
                && isSameLetter(one.charAt(endOfOne - 1), other.charAt(endOfOther - 1))) {
            endOfOne--;
            endOfOther--;
        }
        if (endOfOne - start == 2 && endOfOther - start == 2) {
            return isSameLetter(one.charAt(start), other.charAt(start + 1))
                    && isSameLetter(one.charAt(start + 1), other.charAt(start));
        }
        return endOfOne - start <= 1 && endOfOther - start <= 1;
    }

    private static boolean isSameLetter(char one, char other) {
        return one == other || Character.toLowerCase(one) == Character.toLowerCase(other);
    }
}
