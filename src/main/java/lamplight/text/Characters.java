package lamplight.text;

import java.util.List;
import java.util.stream.Stream;

/** What counts as a blank, in every language. */
public final class Characters {
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char ZERO_WIDTH_SPACE = '\u200B';
    private static final char DOS_END_OF_FILE = 0x1A;

    private Characters() {}

    /** White space within a line, including the invisible characters that pasting from elsewhere leaves behind. */
    public static boolean isBlank(char c) {
        if (c > ' ' && c < 0x80) {
            return false;
        }
        return c != '\n'
                && (Character.isWhitespace(c)
                        || Character.isSpaceChar(c)
                        || c == BYTE_ORDER_MARK
                        || c == ZERO_WIDTH_SPACE
                        || c == DOS_END_OF_FILE);
    }

    public static boolean isSpace(char c) {
        return c == '\n' || isBlank(c);
    }

    /** Letters, digits and underscores of any script, with the marks that combine with them. */
    public static boolean isNamePart(char c) {
        int type = Character.getType(c);
        return c == '_'
                || Character.isLetterOrDigit(c)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    public static int skipBlanks(String text, int from) {
        int at = from;
        while (at < text.length() && isBlank(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The end of a stretch of text without the blanks that close it. */
    public static int trimEnd(String text, int start, int end) {
        int at = end;
        while (at > start && isBlank(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    /** As {@link String#lines}, which a web page's Java lacks. */
    public static Stream<String> lines(String text) {
        List<String> lines =
                List.of(text.replace("\r\n", "\n").replace('\r', '\n').split("\n", -1));
        return lines.stream().limit(lines.get(lines.size() - 1).isEmpty() ? lines.size() - 1 : lines.size());
    }

    public static int endOfLine(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    /** Where a line's text stops: at its first {@code #}, or at its end. */
    public static int startOfComment(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '#' && text.charAt(at) != '\n') {
            at++;
        }
        return at;
    }

    /** Where a name next stands as a whole word, or -1. */
    public static int indexOfName(String text, String name, int from) {
        for (int at = text.indexOf(name, from); at >= 0 && !name.isEmpty(); at = text.indexOf(name, at + 1)) {
            int end = at + name.length();
            boolean startsWord = at == 0 || !isNamePart(text.charAt(at - 1));
            if (startsWord && (end == text.length() || !isNamePart(text.charAt(end)))) {
                return at;
            }
        }
        return -1;
    }
}
