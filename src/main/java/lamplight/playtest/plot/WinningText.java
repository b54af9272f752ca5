package lamplight.playtest.plot;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import lamplight.language.play.Turn;
import lamplight.playtest.explore.Outcome;

/**
 * Words that tell the winning ending from the others. Capitals and line ends do not count.
 *
 * @param ignoresNumbers true for words taken from one play, where another might give other numbers
 */
public record WinningText(String words, boolean ignoresNumbers) {
    private static final Pattern BRACES = Pattern.compile("\\{[^{}]*}");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+");
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    /** The words by which the ending of a turn is known. */
    public static WinningText of(Turn last) {
        return new WinningText(Outcome.lastWordsOf(last).replace("***", "").strip(), true);
    }

    /** The longest stretch of a text as it is written that has no braces. */
    static String longestFixedPartOf(String written) {
        return BRACES.splitAsStream(written)
                .map(String::strip)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    /** Whether a turn's text holds them, or a text as it is written, with its braces. */
    boolean isIn(String text) {
        return plain(BRACES.matcher(text).replaceAll("")).contains(plain(words));
    }

    private String plain(String text) {
        String wanted = ignoresNumbers ? NUMBER.matcher(text).replaceAll("") : text;
        return BLANKS.matcher(wanted).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }
}
