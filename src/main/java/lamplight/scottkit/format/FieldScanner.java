package lamplight.scottkit.format;

import lamplight.text.Characters;
import lamplight.text.Source;
import lamplight.text.Span;

/** Reads the numbers and quoted strings of a Scott Adams file, with any white space between them. */
final class FieldScanner {
    private final Source source;
    private final String text;
    private int at;

    FieldScanner(Source source) {
        this.source = source;
        this.text = source.text();
    }

    /** Where the next field starts. */
    Span position() {
        while (at < text.length() && Characters.isSpace(text.charAt(at))) {
            at++;
        }
        return source.at(at);
    }

    boolean hasString() {
        return text.startsWith("\"", position().start());
    }

    boolean hasNumber() {
        int start = position().start();
        int digit = text.startsWith("-", start) ? start + 1 : start;
        return digit < text.length() && Character.isDigit(text.charAt(digit));
    }

    int number(String part) throws DamagedGameException {
        if (!hasNumber()) {
            throw unexpected("a number", part);
        }
        int start = at++;
        while (at < text.length() && Character.isDigit(text.charAt(at))) {
            at++;
        }
        try {
            return Integer.parseInt(text, start, at, 10);
        } catch (NumberFormatException e) {
            throw new DamagedGameException(source.span(start, at), "This number in " + part + " is far too large.");
        }
    }

    String string(String part) throws DamagedGameException {
        if (!hasString()) {
            throw unexpected("text in quotes", part);
        }
        int close = text.indexOf('"', at + 1);
        if (close < 0) {
            throw cutShort(part);
        }
        String value = text.substring(at + 1, close);
        at = close + 1;
        return value;
    }

    private DamagedGameException unexpected(String wanted, String part) {
        if (at == text.length()) {
            return cutShort(part);
        }
        return new DamagedGameException(
                position(),
                "This is not a sound Scott Adams game: there should be %s here, in %s.".formatted(wanted, part));
    }

    private DamagedGameException cutShort(String part) {
        return new DamagedGameException(position(), "The file is cut short: it ends in " + part + ".");
    }
}
