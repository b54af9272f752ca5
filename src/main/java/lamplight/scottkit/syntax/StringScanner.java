package lamplight.scottkit.syntax;

import java.util.Optional;
import java.util.regex.Pattern;
import lamplight.language.parsing.Fault;
import lamplight.text.Characters;
import lamplight.text.Range;

/** Reads a string, and makes sense of one whose quotes are missing or curly. */
final class StringScanner {
    private static final String CURLY = "“”„‘’«»";
    private static final Pattern DECLARATION = Pattern.compile("(?m)^(room|item|action|occur) ");

    record Scanned(Token token, Optional<Fault> fault) {}

    private final ParseNotes notes;
    private final String text;
    private final int limit;

    StringScanner(ParseNotes notes, int limit) {
        this.notes = notes;
        this.text = notes.text;
        this.limit = limit;
    }

    static boolean opensString(char c) {
        return c == '"' || CURLY.indexOf(c) >= 0;
    }

    Scanned scan(int open, boolean startsLine) {
        int endOfLine = Characters.endOfLine(text, open);
        if (text.charAt(open) != '"') {
            return curly(open, closeOfCurly(open), startsLine);
        }
        int close = text.indexOf('"', open + 1);
        notes.lookedAt(close < 0 ? text.length() : close + 1);
        if (close >= 0 && close < endOfLine) {
            return new Scanned(token(open, close, close + 1, startsLine), Optional.empty());
        }
        if (close >= 0 && close < limit && !(notes.recovering && ranAway(endOfLine, close))) {
            return new Scanned(token(open, close, close + 1, startsLine), Optional.empty());
        }
        int end = Characters.trimEnd(text, open, endOfLine);
        if (end - 1 > open && CURLY.indexOf(text.charAt(end - 1)) >= 0) {
            return curly(open, end - 1, startsLine);
        }
        Fault fault = Fault.error(notes.range(open, end), "This string never ends. Close it with a \".")
                .withFix("Close the string", notes.range(end, end), "\"");
        return new Scanned(token(open, end, end, startsLine), Optional.of(fault));
    }

    /** Whether the quote that closes a string of several lines is more likely the start of another string. */
    private boolean ranAway(int endOfFirstLine, int close) {
        boolean spaceBefore = Characters.isBlank(text.charAt(close - 1));
        boolean textAfter = close + 1 < text.length() && !Characters.isSpace(text.charAt(close + 1));
        return (spaceBefore && textAfter)
                || DECLARATION.matcher(text).region(endOfFirstLine + 1, close).find();
    }

    /** The first quote within the paragraph that is followed by a space, or else the end of the line. */
    private int closeOfCurly(int open) {
        boolean single = text.charAt(open) == '‘';
        for (int at = open + 1; at < limit && !text.startsWith("\n\n", at); at++) {
            notes.lookedAt(at + 2);
            char c = text.charAt(at);
            boolean closes = single ? c == '’' : opensString(c) && c != '’' && c != '‘';
            if (closes && (at + 1 == text.length() || Characters.isSpace(text.charAt(at + 1)))) {
                return at;
            }
        }
        notes.lookedAt(open + 2);
        return Characters.endOfLine(text, open);
    }

    private Scanned curly(int open, int close, boolean startsLine) {
        int end = close < text.length() && text.charAt(close) != '\n' ? close + 1 : close;
        Range range = notes.range(open, end);
        Fault fault = Fault.error(
                        range, "These are curly quotes, as a word processor makes. ScottKit needs straight ones: \".")
                .withFix(
                        "Use straight quotes",
                        range,
                        '"' + text.substring(open + 1, close).replace('"', '`') + '"');
        return new Scanned(token(open, close, end, startsLine), Optional.of(fault));
    }

    private Token token(int open, int close, int end, boolean startsLine) {
        String value = text.substring(open + 1, close);
        int firstBreak = value.indexOf('\n');
        if (firstBreak >= 0) {
            notes.longString(open, end);
            value = value.substring(0, firstBreak).stripTrailing() + value.substring(firstBreak);
        }
        return new Token(Token.Kind.STRING, value, open, open + 1, close, end, startsLine);
    }
}
