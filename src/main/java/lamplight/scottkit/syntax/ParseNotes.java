package lamplight.scottkit.syntax;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lamplight.language.Diagnostics;
import lamplight.language.Keyword;
import lamplight.language.Severity;
import lamplight.language.parsing.Fault;
import lamplight.language.parsing.KeywordUse;
import lamplight.text.Range;

/** What the parsers of one block write down, besides its statements. */
final class ParseNotes {
    final String text;

    /** Whether to guess at an author's slips from the line breaks, which mean nothing in a correct file. */
    final boolean recovering;

    final int base;
    private final List<Fault> faults = new ArrayList<>();
    private final List<KeywordUse> keywords = new ArrayList<>();
    private final List<Range> strings = new ArrayList<>();
    private final List<Range> longStrings = new ArrayList<>();
    private final List<String> unparsedWords = new ArrayList<>();
    private final Set<Expected> expectedAtEnd = EnumSet.noneOf(Expected.class);
    private boolean endIsSettled;
    private int errors;
    private int reach;

    ParseNotes(String text, int base, boolean recovering) {
        this.text = text;
        this.base = base;
        this.recovering = recovering;
    }

    Range range(int start, int end) {
        return new Range(start - base, end - base);
    }

    Range range(Token token) {
        return range(token.start(), token.end());
    }

    Word word(Token token) {
        return new Word(token.text(), range(token.textStart(), token.textEnd()));
    }

    void report(Fault fault) {
        if (faults.size() < Diagnostics.MOST_OF_A_SEVERITY) {
            faults.add(fault);
        }
        errors += fault.severity() == Severity.ERROR ? 1 : 0;
    }

    int errors() {
        return errors;
    }

    void keyword(Keyword keyword, Token token) {
        keyword(keyword, range(token));
    }

    void keyword(Keyword keyword, Range range) {
        keywords.add(new KeywordUse(keyword, range));
    }

    /** Notes a string that the parser took as one. It may also look at a quote that is only part of a line's text. */
    void string(Token token) {
        strings.add(range(token));
    }

    List<Range> strings() {
        return strings;
    }

    /** Notes a string of several lines, in which a line is no comment however it starts. */
    void longString(int start, int end) {
        longStrings.add(range(start, end));
    }

    boolean isInString(int offset) {
        return longStrings.stream().anyMatch(string -> string.start() <= offset - base && offset - base < string.end());
    }

    void stray(Token token) {
        unparsedWords.add(token.text());
    }

    void lookedAt(int offset) {
        reach = Math.max(reach, offset + 1 - base);
    }

    int reach() {
        return reach;
    }

    /** Something that could come next, if the next token is the end of the text. */
    void allow(Expected expected, Token next) {
        if (isEndOfText(next) && !endIsSettled) {
            expectedAtEnd.add(expected);
        }
    }

    /** Nothing but what has been allowed so far could come next. */
    void insist(Token next) {
        endIsSettled |= isEndOfText(next);
    }

    private boolean isEndOfText(Token token) {
        return token.kind() == Token.Kind.END && token.start() == text.length();
    }

    Set<Expected> expectedAtEnd() {
        return expectedAtEnd;
    }

    Block block(List<Statement> statements) {
        return new Block(
                List.copyOf(statements),
                List.copyOf(faults),
                List.copyOf(keywords),
                List.copyOf(unparsedWords),
                List.copyOf(longStrings));
    }
}
