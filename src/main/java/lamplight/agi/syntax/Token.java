package lamplight.agi.syntax;

import lamplight.text.Span;
import lamplight.text.Wording;

/**
 * A word, number, string or symbol of AGI source.
 *
 * @param text what is written, without a string's quotes. Sierra's escapes are read, and a fan keyword is in lower case.
 */
public record Token(Sort sort, String text, Span span) {
    public enum Sort {
        NAME,
        NUMBER,
        STRING,
        UNCLOSED_STRING,
        SYMBOL,
        END
    }

    /** Whether it is this symbol or keyword. */
    public boolean is(String wanted) {
        return (sort == Sort.SYMBOL || sort == Sort.NAME) && text.equals(wanted);
    }

    /** What follows the digits is dropped, and the value wraps round as Sierra's did. */
    public int number() {
        int value = 0;
        for (int at = text.startsWith("-") ? 1 : 0; at < text.length() && SierraLexer.isDigit(text.charAt(at)); at++) {
            value = 10 * value + text.charAt(at) - '0';
        }
        return text.startsWith("-") ? -value : value;
    }

    /** As a message names it. */
    public String shown() {
        return switch (sort) {
            case END -> "the end of the file";
            case STRING -> Wording.quote(text);
            default -> Wording.quote(span.text());
        };
    }
}
