package lamplight.agi.compiler;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import lamplight.agi.model.Kind;
import lamplight.agi.syntax.Token;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** A logic's tokens, with those of its includes in their place. */
final class TokenStream {
    private static final int DEEPEST = 16;
    private static final int MOST_TOKENS = 2_000_000;

    private static final class OpenFile {
        private final Source source;
        private final List<Token> tokens;
        private int next;

        OpenFile(Source source, List<Token> tokens) {
            this.source = source;
            this.tokens = tokens;
        }
    }

    private final CompilationUnit unit;
    private final Includes includes;
    private final Deque<OpenFile> files = new ArrayDeque<>();
    private Token last;
    private int read;

    TokenStream(Source main, List<Token> tokens, CompilationUnit unit, Includes includes) {
        this.unit = unit;
        this.includes = includes;
        last = new Token(Token.Sort.END, "", main.at(0));
        unit.sources.add(main);
        files.push(new OpenFile(main, tokens));
        read = tokens.size();
    }

    /** Goes on with the file that a string names. Only Sierra's SYSDEFS may be missing, since it is built in. */
    void include(Token name) {
        Source from = name.span().source();
        Optional<Source> found = Optional.empty();
        try {
            found = includes.include(from, name.text());
            if (found.isEmpty() && !new Origin(name.text()).stem().equalsIgnoreCase("sysdefs")) {
                throw new UnreadableException(
                        "There is no file " + Wording.quote(name.text()) + " among the game's sources.");
            }
        } catch (UnreadableException e) {
            unit.error(name.span(), e.getMessage());
            unit.incomplete = true;
        }
        unit.includes.add(new CompilationUnit.Include(from, name.text(), found));
        found.ifPresent(source -> include(source, name));
    }

    void include(Source source, Token name) {
        if (files.stream().anyMatch(file -> file.source.origin().equals(source.origin()))) {
            unit.error(name.span(), source.origin().fileName() + " would include itself for ever.");
        } else if (files.size() == DEEPEST || read > MOST_TOKENS) {
            unit.error(
                    name.span(),
                    "This logic includes too much. The limits are " + DEEPEST + " files deep, and " + MOST_TOKENS
                            + " words in all.");
        } else {
            unit.sources.add(source);
            files.push(new OpenFile(source, includes.tokensOf(source, unit.dialect)));
            read += files.element().tokens.size();
        }
    }

    /** The next token as it is written. */
    Token peekRaw() {
        while (files.size() > 1
                && files.element().next == files.element().tokens.size() - 1) {
            files.pop();
        }
        return files.element().tokens.get(files.element().next);
    }

    /** The next token, or the symbol, keyword or string that it has been defined as. */
    Token peek() {
        Token raw = peekRaw();
        Definition alias = raw.sort() == Token.Sort.NAME ? unit.declared.get(raw.text()) : null;
        if (alias == null || alias.kind() != Kind.TOKEN) {
            return raw;
        }
        Token meant = alias.token().orElseThrow();
        return new Token(meant.sort(), meant.text(), raw.span());
    }

    /** The token after the next, in the same file. */
    Token peekSecond() {
        peekRaw();
        OpenFile file = files.element();
        return file.tokens.get(Math.min(file.next + 1, file.tokens.size() - 1));
    }

    boolean isAt(Token.Sort sort) {
        return peek().sort() == sort;
    }

    Token next() {
        last = peek();
        files.element().next += last.sort() == Token.Sort.END ? 0 : 1;
        return last;
    }

    Token nextRaw() {
        Token raw = peekRaw();
        next();
        return raw;
    }

    Token last() {
        return last;
    }

    boolean accept(String wanted) {
        boolean found = peek().is(wanted);
        if (found) {
            next();
        }
        return found;
    }

    boolean isOnSameLine() {
        Span ahead = peekRaw().span();
        return peekRaw().sort() != Token.Sort.END
                && ahead.origin().equals(last.span().origin())
                && ahead.start() <= last.span().endOfLine().start();
    }

    void expect(String wanted) {
        if (!accept(wanted)) {
            throw unexpected(Wording.quote(wanted));
        }
    }

    Token expect(Token.Sort sort, String wanted) {
        if (!isAt(sort)) {
            throw unexpected(wanted);
        }
        return next();
    }

    /** What is missing at the end of a line is reported there, and not on whatever comes next. */
    BadStatementException unexpected(String wanted) {
        if (peek().sort() == Token.Sort.UNCLOSED_STRING) {
            unit.error(peek().span(), "This string has no closing quote.");
        } else if (isOnSameLine()) {
            unit.error(peek().span(), "Expected " + wanted + " here, not " + peek().shown() + ".");
        } else {
            unit.error(last.span(), "Expected " + wanted + " after " + last.shown() + ".");
        }
        return new BadStatementException();
    }
}
