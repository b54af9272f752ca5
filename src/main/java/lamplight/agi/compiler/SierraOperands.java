package lamplight.agi.compiler;

import java.util.List;
import lamplight.agi.model.ByteWriter;
import lamplight.agi.model.Kind;
import lamplight.agi.syntax.Directive;
import lamplight.agi.syntax.Token;
import lamplight.language.Diagnostic;

/** Reads operands in Sierra's syntax, where words are bare and a message goes by its number. */
final class SierraOperands extends Operands {
    SierraOperands(TokenStream tokens, CompilationUnit unit) {
        super(tokens, unit);
    }

    @Override
    Definition value(String wanted, Kind... preferred) {
        if (tokens.isAt(Token.Sort.NUMBER)) {
            Token number = tokens.next();
            return Definition.of(number.text(), Kind.NUM, number.number(), List.of());
        }
        return name(wanted, unit::lookUp);
    }

    @Override
    void argument(Definition operation, int position, ByteWriter out) {
        Kind kind = operation.parameters().get(position);
        if (kind == Kind.WORDLIST) {
            ByteWriter groups = new ByteWriter().u16(word());
            while (hasAnotherWord()) {
                groups.u16(word());
            }
            out.u8(groups.length() / 2).bytes(groups.toArray());
        } else if (kind == Kind.WORD) {
            out.u16(word());
        } else if (kind == Kind.MSGNUM && tokens.isAt(Token.Sort.STRING)) {
            unit.error(
                    tokens.next().span(),
                    "A message goes by its number. Declare this one with %message, and put its number here.");
        } else {
            Definition value = valueOf(kind);
            out.u8(value.value());
            if (kind == Kind.MSGNUM && value.kind() == Kind.NUM) {
                useMessage(value);
            }
        }
    }

    private boolean hasAnotherWord() {
        return (tokens.accept(",") || tokens.accept(";") || tokens.peekRaw().sort() == Token.Sort.NAME)
                && !tokens.peek().is(")")
                && Directive.spelled(tokens.peekRaw().text()).isEmpty();
    }

    private int word() {
        if (tokens.peekRaw().sort() != Token.Sort.NAME && tokens.peekRaw().sort() != Token.Sort.NUMBER) {
            throw tokens.unexpected("a word");
        }
        Token written = tokens.nextRaw();
        Token word = new Token(written.sort(), WordsSource.normalise(written.text()), written.span());
        Integer group = vocabulary.groups().get(word.text());
        if (group != null) {
            return groupOf(word, group);
        }
        unit.words.add(word);
        Diagnostic error = Diagnostic.error(word.span(), word.shown() + " is not in the vocabulary, WORDS.TXT.");
        unit.diagnostics.add(unit.diagnostics.suggest(
                error,
                () -> vocabulary.groups().keySet().stream()
                        .map(known -> known.replace(' ', '$'))
                        .iterator()));
        return 0;
    }
}
