package lamplight.agi.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lamplight.language.Keyword;
import lamplight.text.Characters;
import lamplight.text.Source;
import lamplight.text.Span;

/** Breaks source in the fan syntax into tokens, up to its end or to a ^Z. */
final class FanLexer {
    private static final Set<String> PAIRS = Set.of("++", "--", "+=", "-=", "*=", "/=", "==", "&&", "||");

    /** Where a stretch of block comment ends, and how many comments are still open there. */
    record CommentEnd(int at, int depth) {}

    private FanLexer() {}

    static List<Token> tokens(Source source) {
        int stop = source.text().indexOf(SierraLexer.END_OF_FILE);
        String text = stop < 0 ? source.text() : source.text().substring(0, stop);
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            if (Characters.isSpace(text.charAt(at))) {
                at++;
            } else if (startsLineComment(text, at)) {
                at = Characters.endOfLine(text, at);
            } else if (text.startsWith("/*", at)) {
                at = endOfComment(text, at + 2, 1).at();
            } else {
                Token token = text.charAt(at) == '"' ? string(source, text, at) : word(source, text, at);
                tokens.add(token);
                at = token.span().end();
            }
        }
        tokens.add(new Token(Token.Sort.END, "", source.at(text.length())));
        return tokens;
    }

    static boolean startsLineComment(String text, int at) {
        return text.charAt(at) == '[' || text.startsWith("//", at);
    }

    /** Block comments nest. */
    static CommentEnd endOfComment(String text, int from, int open) {
        int at = from;
        int depth = open;
        while (depth > 0 && at < text.length()) {
            int change = text.startsWith("/*", at) ? 1 : text.startsWith("*/", at) ? -1 : 0;
            depth += change;
            at += change == 0 ? 1 : 2;
        }
        return new CommentEnd(at, depth);
    }

    private static Token word(Source source, String text, int start) {
        Span span = source.span(start, endOfToken(text, start));
        String word = span.text();
        if (!isNamePart(word.charAt(0))) {
            return new Token(Token.Sort.SYMBOL, word, span);
        }
        if (isNumber(word)) {
            return new Token(Token.Sort.NUMBER, word, span);
        }
        return new Token(
                Token.Sort.NAME, FanKeyword.spelled(word).map(Keyword::word).orElse(word), span);
    }

    /** The end of the name, number or symbol that starts at an offset. */
    static int endOfToken(String text, int start) {
        if (!isNamePart(text.charAt(start))) {
            boolean isPair = start + 2 <= text.length() && PAIRS.contains(text.substring(start, start + 2));
            return isPair ? start + 2 : text.offsetByCodePoints(start, 1);
        }
        int end = start + 1;
        while (end < text.length() && isNamePart(text.charAt(end))) {
            end++;
        }
        return end;
    }

    static boolean isNumber(String word) {
        return word.chars().allMatch(character -> SierraLexer.isDigit((char) character));
    }

    static boolean isNamePart(char character) {
        return (character < 0x80 && Character.isLetterOrDigit(character)) || "_.#$%@".indexOf(character) >= 0;
    }

    /** The escapes are left in, because a file's path has none, and the two tools read them differently. */
    private static Token string(Source source, String text, int start) {
        String line = text.substring(start, Characters.endOfLine(text, start));
        int end = SierraLexer.endOfString(line, 1);
        return end < 0
                ? new Token(Token.Sort.UNCLOSED_STRING, line.substring(1), source.span(start, start + line.length()))
                : new Token(Token.Sort.STRING, line.substring(1, end - 1), source.span(start, start + end));
    }
}
