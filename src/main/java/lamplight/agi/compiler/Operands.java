package lamplight.agi.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import lamplight.agi.model.ByteWriter;
import lamplight.agi.model.Kind;
import lamplight.agi.model.Vocabulary;
import lamplight.agi.syntax.Token;
import lamplight.language.Diagnostic;
import lamplight.language.Severity;
import lamplight.text.Wording;

/** Reads names, numbers and lists of arguments, and checks their kinds. Each syntax has its own way to write them. */
abstract class Operands {
    final TokenStream tokens;
    final CompilationUnit unit;
    final Vocabulary vocabulary;
    private final List<CompilationUnit.Use> messageUses = new ArrayList<>();

    Operands(TokenStream tokens, CompilationUnit unit) {
        this.tokens = tokens;
        this.unit = unit;
        this.vocabulary = unit.settings.vocabulary();
    }

    /** Reads a number, or a name that is known. The kinds only help to choose among names that are spelt alike. */
    abstract Definition value(String wanted, Kind... preferred);

    abstract void argument(Definition operation, int position, ByteWriter out);

    boolean isKeyword(Token token) {
        return unit.dialect.keywordOf(token).isPresent();
    }

    /** Reads a name, and notes its use. */
    Definition name(String wanted, Function<String, Optional<Definition>> lookUp) {
        if (!tokens.isAt(Token.Sort.NAME) || isKeyword(tokens.peek())) {
            throw tokens.unexpected(wanted);
        }
        Token name = tokens.next();
        Optional<Definition> definition = lookUp.apply(name.text());
        if (definition.isEmpty()) {
            unit.unknown(name);
            throw new BadStatementException();
        }
        unit.uses.add(new CompilationUnit.Use(definition.get(), name.span()));
        return definition.get();
    }

    /** A value of the wrong kind is reported, and used all the same. */
    Definition valueOf(Kind... kinds) {
        String wanted =
                Wording.list(Stream.of(kinds).distinct().map(Kind::description).toList(), "or");
        Definition value = value(wanted, kinds);
        if (Stream.of(kinds).noneMatch(kind -> kind.accepts(value.kind()))) {
            Diagnostic error = Diagnostic.error(
                    tokens.last().span(),
                    Wording.capitalise(wanted) + " belongs here, but "
                            + tokens.last().shown() + " is " + value.kind().description() + ".");
            unit.diagnostics.add(error.meaning(likelyMeant(kinds[0])));
        }
        return value;
    }

    /** What the last token, which is of the wrong kind, may have been meant as. */
    Optional<String> likelyMeant(Kind wanted) {
        return Optional.empty();
    }

    /** Reads the brackets after an action's or a test's name, and writes the call. */
    void call(Definition operation, ByteWriter out) {
        Token name = tokens.last();
        out.u8(operation.value());
        if (operation.parameters().isEmpty() && !tokens.peek().is("(")) {
            unit.slip(name.span(), "Write " + name.text() + "(), with its brackets.");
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
            argument(operation, position, out);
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
            unit.slip(tokens.last().span(), "A comma belongs between arguments.");
        } else if (!tokens.peek().is(")") && !tokens.accept(",")) {
            unit.slip(
                    tokens.last().span(),
                    "A comma belongs after " + tokens.last().shown() + ".");
        }
    }

    /** The group of a word that the vocabulary has. */
    int groupOf(Token word, int group) {
        unit.words.add(word);
        if (group == Vocabulary.IGNORED) {
            unit.warn(word.span(), "The vocabulary ignores " + word.shown() + ", so this can never match.");
        }
        return group;
    }

    /** Notes that the last token gave a message's number. */
    void useMessage(Definition number) {
        messageUses.add(new CompilationUnit.Use(number, tokens.last().span()));
    }

    /** A message may come after its use, so this waits for the end. */
    void checkMessages(Severity ifMissing) {
        for (CompilationUnit.Use use : messageUses) {
            Definition message = unit.messages.get(use.definition().value());
            if (message != null && use.definition().place().isEmpty()) {
                unit.uses.add(new CompilationUnit.Use(message, use.span()));
            } else if (message == null && !unit.incomplete) {
                String problem = "This logic has no message " + use.definition().value() + ".";
                unit.diagnostics.add(new Diagnostic(ifMissing, use.span(), problem, List.of()));
            }
        }
    }
}
