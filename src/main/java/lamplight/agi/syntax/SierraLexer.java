package lamplight.agi.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lamplight.text.Characters;
import lamplight.text.Source;

/** Breaks source in Sierra's syntax into tokens, up to its end or to a ^Z. */
final class SierraLexer {
    static final char COMMENT = '[';
    static final char END_OF_FILE = 0x1A;

    private static final String SYMBOLS = "!&()+,-:;<=>@{|}";
    private static final Set<String> PAIRS = Set.of("++", "--", "+=", "-=", "==", "@=", "=@", "&&", "||");

    private SierraLexer() {}

    /** The last token is always the end. */
    static List<Token> tokens(Source source) {
        int stop = source.text().indexOf(END_OF_FILE);
        String text = stop < 0 ? source.text() : source.text().substring(0, stop);
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            char first = text.charAt(at);
            if (Characters.isSpace(first)) {
                at++;
            } else if (first == COMMENT) {
                at = Characters.endOfLine(text, at);
            } else {
                Token token = first == '"' ? string(source, text, at) : word(source, text, at);
                tokens.add(token);
                at = token.span().end();
            }
        }
        tokens.add(new Token(Token.Sort.END, "", source.at(text.length())));
        return tokens;
    }

    private static Token word(Source source, String text, int start) {
        int end = endOfToken(text, start);
        Token.Sort sort = startsNumber(text, start)
                ? Token.Sort.NUMBER
                : isNamePart(text.charAt(start)) ? Token.Sort.NAME : Token.Sort.SYMBOL;
        return new Token(sort, text.substring(start, end), source.span(start, end));
    }

    /** The end of the name, number or symbol that starts at an offset. */
    static int endOfToken(String text, int start) {
        if (!startsNumber(text, start) && !isNamePart(text.charAt(start))) {
            return start + (start + 2 <= text.length() && PAIRS.contains(text.substring(start, start + 2)) ? 2 : 1);
        }
        int end = start + 1;
        while (end < text.length() && isNamePart(text.charAt(end))) {
            end++;
        }
        return end;
    }

    static boolean startsNumber(String text, int at) {
        return isDigit(text.charAt(at))
                || (text.charAt(at) == '-' && at + 1 < text.length() && isDigit(text.charAt(at + 1)));
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isNamePart(char c) {
        return !Characters.isSpace(c) && SYMBOLS.indexOf(c) < 0 && c != COMMENT && c != '"';
    }

    /** Just past the quote that closes a string, or -1 if none does. */
    static int endOfString(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at < text.length() ? at + 1 : -1;
    }

    private static Token string(Source source, String text, int start) {
        int end = endOfString(text, start + 1);
        if (end < 0) {
            return new Token(Token.Sort.UNCLOSED_STRING, "", source.span(start, Characters.endOfLine(text, start)));
        }
        StringBuilder characters = new StringBuilder();
        int at = start + 1;
        while (at < end - 1) {
            char next = text.charAt(at++);
            if (next == '\\') {
                char escaped = text.charAt(at++);
                characters.append(escaped == 'n' ? '\n' : escaped);
            } else if (next != '\n') {
                characters.append(next);
            }
        }
        return new Token(Token.Sort.STRING, characters.toString(), source.span(start, end));
    }
}
