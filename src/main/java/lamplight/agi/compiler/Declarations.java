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
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** Reads directives. */
final class Declarations {
    private static final int LAST_MESSAGE = 255;

    private final TokenStream tokens;
    private final CompilationUnit unit;
    private final Operands operands;
    private final ProjectFiles project;

    Declarations(TokenStream tokens, CompilationUnit unit, Operands operands, ProjectFiles project) {
        this.tokens = tokens;
        this.unit = unit;
        this.operands = operands;
        this.project = project;
    }

    void read(Directive directive) {
        switch (directive) {
            case INCLUDE -> include(string("a file's name in quotes"));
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
        if (tokens.peek().sort() != Token.Sort.STRING) {
            throw tokens.unexpected(wanted);
        }
        return tokens.next();
    }

    private Token name() {
        if (tokens.peekRaw().sort() != Token.Sort.NAME || Operands.isKeyword(tokens.peekRaw())) {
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
        if (number < 1 || number > LAST_MESSAGE) {
            unit.error(place, "Messages are numbered from 1 to " + LAST_MESSAGE + ".");
            return;
        }
        Encoding.CODE_PAGE_437
                .firstUnwritable(text.text())
                .ifPresent(offset -> unit.error(
                        text.span(),
                        "AGI has no character "
                                + Wording.quote(Character.toString(text.text().codePointAt(offset))) + "."));
        Definition earlier = unit.messages.put(
                number,
                new Definition(
                        String.valueOf(number), Kind.MSGNUM, number, List.of(), Optional.of(text), Optional.of(place)));
        if (earlier != null) {
            unit.error(
                    place,
                    "Message " + number + " is declared already, at "
                            + earlier.place().orElseThrow().place() + ".");
        }
    }

    private void include(Token name) {
        Source from = name.span().source();
        Optional<Source> found = Optional.empty();
        try {
            found = project.include(from, name.text());
            if (found.isEmpty() && !new Origin(name.text()).stem().equalsIgnoreCase("sysdefs")) {
                throw new UnreadableException(
                        "There is no file " + Wording.quote(name.text()) + " among the game's sources.");
            }
        } catch (UnreadableException e) {
            unit.error(name.span(), e.getMessage());
            unit.incomplete = true;
        }
        unit.includes.add(new CompilationUnit.Include(from, name.text(), found));
        found.ifPresent(source -> tokens.include(source, name));
    }
}
