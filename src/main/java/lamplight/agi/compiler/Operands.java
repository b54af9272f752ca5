package lamplight.agi.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.agi.model.ByteWriter;
import lamplight.agi.model.Kind;
import lamplight.agi.model.Vocabulary;
import lamplight.agi.syntax.Control;
import lamplight.agi.syntax.Directive;
import lamplight.agi.syntax.Token;
import lamplight.language.Diagnostic;
import lamplight.text.Wording;

/** Reads names, numbers and lists of arguments, and checks their kinds. */
final class Operands {
    private final TokenStream tokens;
    private final CompilationUnit unit;
    private final Vocabulary vocabulary;
    private final List<CompilationUnit.Use> messageUses = new ArrayList<>();

    Operands(TokenStream tokens, CompilationUnit unit, Vocabulary vocabulary) {
        this.tokens = tokens;
        this.unit = unit;
        this.vocabulary = vocabulary;
    }

    /** Reads a number, or a name that is known. */
    Definition value(String wanted) {
        Token token = tokens.peek();
        if (token.sort() == Token.Sort.NUMBER) {
            return Definition.of(tokens.next().text(), Kind.NUM, token.number(), List.of());
        }
        if (token.sort() != Token.Sort.NAME || isKeyword(token)) {
            throw tokens.unexpected(wanted);
        }
        tokens.next();
        Optional<Definition> definition = unit.lookUp(token.text());
        if (definition.isEmpty()) {
            if (!unit.incomplete) {
                Diagnostic error =
                        Diagnostic.error(token.span(), "Nothing called " + token.shown() + " has been declared.");
                unit.diagnostics.add(unit.diagnostics.suggest(
                        error, () -> unit.definitions().map(Definition::name).iterator()));
            }
            throw new BadStatementException();
        }
        unit.uses.add(new CompilationUnit.Use(definition.get(), token.span()));
        return definition.get();
    }

    static boolean isKeyword(Token token) {
        return token.sort() == Token.Sort.NAME
                && (Control.spelled(token.text()).isPresent()
                        || Directive.spelled(token.text()).isPresent());
    }

    /** A value of the wrong kind is reported, and used all the same. */
    Definition valueOf(Kind... kinds) {
        String wanted = Wording.list(Stream.of(kinds).map(Kind::description).toList(), "or");
        Definition value = value(wanted);
        if (Stream.of(kinds).noneMatch(kind -> kind.accepts(value.kind()))) {
            unit.error(
                    tokens.last().span(),
                    Wording.capitalise(wanted) + " belongs here, but "
                            + tokens.last().shown() + " is " + value.kind().description() + ".");
        }
        return value;
    }

    /** Reads the brackets after an action's or a test's name, and writes the call. */
    void call(Definition operation, ByteWriter out) {
        Token name = tokens.last();
        out.u8(operation.value());
        if (operation.parameters().isEmpty() && !tokens.peek().is("(")) {
            unit.warn(name.span(), "Write " + name.text() + "(), with its brackets.");
            return;
        }
        tokens.expect("(");
        for (int position = 0; position < operation.parameters().size(); position++) {
            if (position > 0) {
                separator();
            }
            if (tokens.peek().is(")")) {
                throw wrongCount(name, operation);
            }
            argument(operation.parameters().get(position), out);
        }
        if (tokens.accept(",") && !tokens.peek().is(")")) {
            throw wrongCount(name, operation);
        }
        tokens.expect(")");
    }

    private BadStatementException wrongCount(Token name, Definition operation) {
        unit.error(
                name.span(),
                name.shown() + " takes " + Wording.count(operation.parameters().size(), "argument") + ": "
                        + Kind.list(operation.parameters()) + ".");
        return new BadStatementException();
    }

    private void separator() {
        if (tokens.accept(";")) {
            unit.warn(tokens.last().span(), "A comma belongs between arguments.");
        } else if (!tokens.peek().is(")") && !tokens.accept(",")) {
            unit.warn(
                    tokens.last().span(),
                    "A comma belongs after " + tokens.last().shown() + ".");
        }
    }

    private void argument(Kind kind, ByteWriter out) {
        if (kind == Kind.WORDLIST) {
            ByteWriter groups = new ByteWriter().u16(word());
            while ((tokens.accept(",") || tokens.accept(";") || tokens.peekRaw().sort() == Token.Sort.NAME)
                    && !tokens.peek().is(")")
                    && !Directive.spelled(tokens.peekRaw().text()).isPresent()) {
                groups.u16(word());
            }
            out.u8(groups.length() / 2).bytes(groups.toArray());
        } else if (kind == Kind.WORD) {
            out.u16(word());
        } else if (kind == Kind.MSGNUM && tokens.peek().sort() == Token.Sort.STRING) {
            unit.error(
                    tokens.next().span(),
                    "A message goes by its number. Declare this one with %message, and put its number here.");
        } else {
            Definition value = valueOf(kind);
            out.u8(value.value());
            if (kind == Kind.MSGNUM && value.kind() == Kind.NUM) {
                messageUses.add(new CompilationUnit.Use(value, tokens.last().span()));
            }
        }
    }

    private int word() {
        if (tokens.peekRaw().sort() != Token.Sort.NAME && tokens.peekRaw().sort() != Token.Sort.NUMBER) {
            throw tokens.unexpected("a word");
        }
        Token token = tokens.nextRaw();
        Integer group = vocabulary.groups().get(WordsSource.normalise(token.text()));
        unit.words.add(token);
        if (group == null) {
            Diagnostic error = Diagnostic.error(token.span(), token.shown() + " is not in the vocabulary, WORDS.TXT.");
            unit.diagnostics.add(unit.diagnostics.suggest(
                    error,
                    () -> vocabulary.groups().keySet().stream()
                            .map(word -> word.replace(' ', '$'))
                            .iterator()));
        } else if (group == Vocabulary.IGNORED) {
            unit.warn(token.span(), "The vocabulary ignores " + token.shown() + ", so this can never match.");
        }
        return group == null ? 0 : group;
    }

    void checkMessages() {
        for (CompilationUnit.Use use : messageUses) {
            Definition message = unit.messages.get(use.definition().value());
            if (message != null && use.definition().place().isEmpty()) {
                unit.uses.add(new CompilationUnit.Use(message, use.span()));
            } else if (message == null && !unit.incomplete) {
                unit.error(
                        use.span(),
                        "This logic has no message " + use.definition().value() + ".");
            }
        }
    }
}
