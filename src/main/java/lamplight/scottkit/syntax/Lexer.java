package lamplight.scottkit.syntax;

import lamplight.language.parsing.Fault;
import lamplight.text.Characters;
import org.jspecify.annotations.Nullable;

/** Turns text into tokens, one ahead of the parser. */
final class Lexer {
    private final ParseNotes notes;
    private final String text;
    private final int limit;
    private final boolean percentLine;
    private int at;
    private int lastEnd;
    private @Nullable Token peeked;
    private @Nullable Fault peekedFault;

    private Lexer(ParseNotes notes, int start, int limit, boolean percentLine) {
        this.notes = notes;
        this.text = notes.text;
        this.limit = limit;
        this.percentLine = percentLine;
        this.at = start;
        this.lastEnd = start;
    }

    static Lexer freeForm(ParseNotes notes, int start) {
        return new Lexer(notes, start, notes.text.length(), false);
    }

    /** Reads the rest of one line of the {@code %} dialect, where only blanks end a word. */
    static Lexer percentLine(ParseNotes notes, int start) {
        int end = Characters.endOfLine(notes.text, start);
        notes.lookedAt(end);
        return new Lexer(notes, start, end, true);
    }

    static boolean isWordPart(char c) {
        return Characters.isNamePart(c) || c == '-' || c == '!';
    }

    Token peek() {
        if (peeked == null) {
            peeked = scan();
            notes.lookedAt(peeked.end());
        }
        return peeked;
    }

    Token next() {
        Token token = peek();
        if (peekedFault != null) {
            notes.report(peekedFault);
        }
        if (token.kind() == Token.Kind.STRING) {
            notes.string(token);
        }
        moveTo(token.kind() == Token.Kind.END ? lastEnd : token.end());
        return token;
    }

    /** The end of what has been consumed. */
    int lastEnd() {
        return lastEnd;
    }

    void moveTo(int offset) {
        at = offset;
        lastEnd = offset;
        peeked = null;
        peekedFault = null;
    }

    boolean hasMoreOnLine() {
        return peek().kind() != Token.Kind.END && !peek().startsLine();
    }

    /** Consumes the line up to any comment, as text. */
    Word restOfLine() {
        int start = Characters.skipBlanks(text, lastEnd);
        int comment = Characters.startOfComment(text, start);
        int end = Characters.trimEnd(text, start, comment);
        notes.lookedAt(comment);
        moveTo(end);
        return new Word(text.substring(start, end).replace('"', '`'), notes.range(start, end));
    }

    private Token scan() {
        boolean startsLine = !percentLine && (at == 0 || text.charAt(at - 1) == '\n');
        while (at < limit && (Characters.isSpace(text.charAt(at)) || text.charAt(at) == '#')) {
            startsLine |= text.charAt(at) == '\n';
            at = text.charAt(at) == '#' ? Characters.endOfLine(text, at) : at + 1;
        }
        if (at >= limit) {
            return token(Token.Kind.END, limit, limit, startsLine);
        }
        char c = text.charAt(at);
        if (StringScanner.opensString(c)) {
            StringScanner.Scanned string = new StringScanner(notes, limit).scan(at, startsLine);
            peekedFault = string.fault().orElse(null);
            return string.token();
        }
        if (c == ':') {
            return token(Token.Kind.COLON, at, at + 1, startsLine);
        }
        if (c == '%' && startsLine) {
            return token(Token.Kind.PERCENT_DIRECTIVE, at, endOfWord(at + 1), true);
        }
        int end = endOfWord(at);
        if (end == at) {
            return token(Token.Kind.OTHER, at, text.offsetByCodePoints(at, 1), startsLine);
        }
        if (end < limit && text.charAt(end) == '%') {
            return new Token(Token.Kind.CHANCE, text.substring(at, end), at, at, end, end + 1, startsLine);
        }
        return token(Token.Kind.WORD, at, end, startsLine);
    }

    private int endOfWord(int start) {
        int end = start;
        while (end < limit && (percentLine ? isPercentWordPart(text.charAt(end)) : isWordPart(text.charAt(end)))) {
            end++;
        }
        return end;
    }

    private static boolean isPercentWordPart(char c) {
        return !Characters.isBlank(c) && c != '#' && c != '%' && c != ':' && c != '"';
    }

    private Token token(Token.Kind kind, int start, int end, boolean startsLine) {
        return new Token(kind, text.substring(start, end), start, start, end, end, startsLine);
    }
}
