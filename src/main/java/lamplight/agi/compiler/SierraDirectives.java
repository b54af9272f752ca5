package lamplight.agi.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.agi.model.Kind;
import lamplight.agi.syntax.Control;
import lamplight.agi.syntax.Directive;
import lamplight.agi.syntax.Token;
import lamplight.text.Encoding;
import lamplight.text.Span;

/** Reads the directives of Sierra's syntax. */
final class SierraDirectives {

    private final TokenStream tokens;
    private final CompilationUnit unit;
    private final Operands operands;
    private final MessageTable messages;

    SierraDirectives(TokenStream tokens, CompilationUnit unit, Operands operands) {
        this.tokens = tokens;
        this.unit = unit;
        this.operands = operands;
        this.messages = new MessageTable(unit);
    }

    void read(Directive directive) {
        switch (directive) {
            case INCLUDE -> tokens.include(string("a file's name in quotes"));
            case TOKENS -> string("a file's name in quotes");
            case GAME -> string("a folder's name in quotes");
            case MESSAGE -> message();
            case DEFINE -> define(name());
            case ACTION, TEST, VAR, FLAG, OBJECT, VIEW -> {
                Token name = name();
                Kind kind = Kind.valueOf(directive.name());
                List<Kind> parameters = kind == Kind.ACTION || kind == Kind.TEST ? parameters() : List.of();
                // It is declared even if its number cannot be read, so that its uses are not reported too.
                declare(Definition.of("", kind, 0, parameters), name);
                unit.declared.put(
                        name.text(),
                        Definition.of("", kind, operands.value("a number").value(), parameters)
                                .renamed(name));
            }
        }
    }

    private Token string(String wanted) {
        return tokens.expect(Token.Sort.STRING, wanted);
    }

    private Token name() {
        if (tokens.peekRaw().sort() != Token.Sort.NAME || operands.isKeyword(tokens.peekRaw())) {
            throw tokens.unexpected("a name");
        }
        return tokens.nextRaw();
    }

    private List<Kind> parameters() {
        tokens.expect("(");
        List<Kind> kinds = new ArrayList<>();
        while (!tokens.accept(")")) {
            kinds.add(Stream.of(Kind.values())
                    .filter(kind -> tokens.peekRaw().is(kind.name()))
                    .findFirst()
                    .orElseThrow(() -> tokens.unexpected("a kind of argument, such as NUM or VAR,")));
            tokens.next();
            tokens.accept(",");
        }
        return kinds;
    }

    private void define(Token name) {
        Token value = tokens.peek();
        boolean isText = value.sort() == Token.Sort.STRING
                || value.sort() == Token.Sort.SYMBOL
                || Control.spelled(value.text()).isPresent();
        declare(
                isText
                        ? new Definition("", Kind.TOKEN, 0, List.of(), Optional.of(tokens.next()), Optional.empty())
                        : operands.value("a number or a name"),
                name);
    }

    private void declare(Definition definition, Token name) {
        Definition earlier = unit.declared.put(name.text(), definition.renamed(name));
        if (earlier != null) {
            unit.error(
                    name.span(),
                    name.shown() + " is declared already, at "
                            + earlier.place().orElseThrow().place() + ".");
        }
    }

    private void message() {
        int number = operands.valueOf(Kind.NUM).value();
        Span place = tokens.last().span();
        Token text = string("the message in quotes");
        messages.declare(
                number, place, new Token(text.sort(), messages.inCodePage(text, Encoding.CODE_PAGE_437), text.span()));
        unit.texts.add(unit.lookUp(text.span().text())
                .flatMap(Definition::token)
                .orElse(text)
                .span());
    }
}
