package lamplight.agi.compiler;

import java.util.ArrayList;
import java.util.List;
import lamplight.agi.syntax.FanKeyword;
import lamplight.agi.syntax.Token;

/** Takes the directives out of a logic in the fan syntax, since they all count before any of its code does. */
final class FanDirectives {
    /** What is left when the includes are in place and the directives are gone. */
    final List<Token> code = new ArrayList<>();

    final List<FanNames.Define> defines = new ArrayList<>();

    /** The tokens after each {@code #message}, which may use any define. */
    final List<List<Token>> messages = new ArrayList<>();

    private final TokenStream tokens;
    private final CompilationUnit unit;

    FanDirectives(TokenStream tokens, CompilationUnit unit) {
        this.tokens = tokens;
        this.unit = unit;
    }

    void readAll() {
        while (!tokens.isAt(Token.Sort.END)) {
            Token token = tokens.next();
            try {
                take(token);
            } catch (BadStatementException badDirective) {
                restOfLine();
            }
        }
        code.add(tokens.peek());
    }

    private void take(Token token) {
        if (token.is(FanKeyword.INCLUDE.word())) {
            include();
        } else if (token.is(FanKeyword.DEFINE.word())) {
            define();
        } else if (token.is(FanKeyword.MESSAGE.word())) {
            message();
        } else {
            code.add(token);
        }
    }

    private void include() {
        Token name = onLine("a file's name in quotes", Token.Sort.STRING);
        endLine();
        tokens.include(name);
    }

    private void define() {
        Token name = onLine("a name", Token.Sort.NAME);
        int sign = tokens.isOnSameLine() && tokens.accept("-") ? -1 : 1;
        Token value = sign < 0
                ? onLine("a number", Token.Sort.NUMBER)
                : onLine("a number, a marker or a string", Token.Sort.NUMBER, Token.Sort.NAME, Token.Sort.STRING);
        defines.add(new FanNames.Define(name, value, sign));
        endLine();
    }

    private void message() {
        List<Token> parts = new ArrayList<>();
        parts.add(onLine("the message's number", Token.Sort.NUMBER, Token.Sort.NAME));
        parts.add(tokens.isAt(Token.Sort.STRING) ? tokens.next() : onLine("the message in quotes", Token.Sort.NAME));
        while (tokens.isAt(Token.Sort.STRING)) {
            parts.add(tokens.next());
        }
        parts.add(new Token(Token.Sort.END, "", tokens.last().span().endOfLine()));
        messages.add(parts);
        endLine();
    }

    private Token onLine(String wanted, Token.Sort... sorts) {
        if (!tokens.isOnSameLine() || !List.of(sorts).contains(tokens.peek().sort())) {
            throw tokens.unexpected(wanted);
        }
        return tokens.next();
    }

    private void endLine() {
        if (tokens.isOnSameLine()) {
            unit.warn(tokens.peek().span(), "A directive ends with its line, so the rest of this one is skipped.");
            restOfLine();
        }
    }

    private void restOfLine() {
        while (tokens.isOnSameLine()) {
            tokens.next();
        }
    }
}
