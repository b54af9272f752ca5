package lamplight.web.progress;

import java.util.Comparator;
import java.util.Locale;

/** Orders names as a person would: 2 before 10, and capitals among the small letters. */
final class NaturalOrder implements Comparator<String> {
    private static final int DIGITS = 20;

    @Override
    public int compare(String one, String other) {
        return withPaddedNumbers(one).compareTo(withPaddedNumbers(other));
    }

    private static String withPaddedNumbers(String name) {
        StringBuilder padded = new StringBuilder();
        for (String run : name.toLowerCase(Locale.ROOT).split("(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)", -1)) {
            padded.append(run.matches("\\d+") ? "0".repeat(Math.max(0, DIGITS - run.length())) : "")
                    .append(run);
        }
        return padded.toString();
    }
}
