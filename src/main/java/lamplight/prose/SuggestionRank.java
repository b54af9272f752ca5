package lamplight.prose;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import lamplight.text.NearWords;

/** How a suggestion resembles what was typed, from the likeliest to be what was meant. */
enum SuggestionRank {
    /** Letters out of turn, or an apostrophe or a hyphen left out. */
    SAME_LETTERS,
    /** Other vowels, or a letter doubled or not. */
    SAME_CONSONANTS,
    OTHER_CAPITALS,
    NEAR,
    /** The dictionaries have many names, which are seldom what a slip was meant for. */
    NEAR_NAME,
    REMOTE;

    /** {@code typed} is in lower case. */
    static SuggestionRank of(String typed, String suggestion) {
        if (suggestion.equalsIgnoreCase(typed)) {
            return OTHER_CAPITALS;
        }
        boolean isNear = NearWords.closest(typed, List.of(suggestion)).isPresent();
        if (!suggestion.equals(suggestion.toLowerCase(Locale.ROOT)) && !suggestion.startsWith("I'")) {
            return isNear ? NEAR_NAME : REMOTE;
        }
        if (Arrays.equals(lettersOf(typed), lettersOf(suggestion))) {
            return SAME_LETTERS;
        }
        if (consonantsOf(typed).equals(consonantsOf(suggestion))) {
            return SAME_CONSONANTS;
        }
        return isNear ? NEAR : REMOTE;
    }

    private static int[] lettersOf(String word) {
        return word.toLowerCase(Locale.ROOT)
                .chars()
                .filter(Character::isLetter)
                .sorted()
                .toArray();
    }

    private static String consonantsOf(String word) {
        return word.replaceAll("(.)\\1", "$1").replaceAll("[aeiou]", "");
    }
}
