package lamplight.agi.compiler;

import java.util.List;
import java.util.Optional;
import lamplight.agi.model.Action;
import lamplight.agi.model.Kind;
import lamplight.agi.syntax.Dialect;
import lamplight.agi.syntax.Directive;
import lamplight.agi.syntax.Token;
import lamplight.language.Diagnostic;
import lamplight.language.Severity;
import lamplight.text.Source;

/** The front end for Sierra's syntax. It gives the bytes that Sierra's compiler gave, with the slips that it let through. */
final class SierraCompiler extends LogicCompiler {
    private final SierraDirectives directives;

    private SierraCompiler(Operands operands) {
        super(operands);
        directives = new SierraDirectives(tokens, unit, operands);
    }

    static SierraCompiler of(Source source, Includes includes, CompilerSettings settings) {
        CompilationUnit unit = new CompilationUnit(settings, SierraNames.ALL);
        TokenStream tokens = new TokenStream(source, includes.tokensOf(source, Dialect.SIERRA), unit, includes);
        return new SierraCompiler(new SierraOperands(tokens, unit));
    }

    @Override
    void statement() {
        Token first = tokens.peek();
        Optional<Directive> directive =
                first.sort() == Token.Sort.NAME ? Directive.spelled(first.text()) : Optional.empty();
        if (directive.isPresent()) {
            tokens.next();
            directives.read(directive.get());
            return;
        }
        unit.lines.put(code.length(), first.span());
        if (tokens.accept("goto")) {
            jump();
        } else if (tokens.accept(":")) {
            label(first);
        } else if (first.sort() != Token.Sort.SYMBOL && !operands.isKeyword(first)) {
            actionOrAssignment(operands.value("a statement"));
            endStatement();
        } else if (!tokens.accept(",")) {
            punctuation(tokens.next());
        }
    }

    @Override
    void finish() {
        code.u8(Action.RETURN.code());
        operands.checkMessages(Severity.ERROR);
    }

    private void actionOrAssignment(Definition first) {
        switch (first.kind()) {
            case ACTION -> operands.call(first, code);
            case VAR -> assign(first);
            default -> throw badStart(first);
        }
    }

    private void assign(Definition target) {
        List<Action> forms =
                switch (tokens.peek().sort() == Token.Sort.SYMBOL
                        ? tokens.peek().text()
                        : "") {
                    case "=" -> List.of(Action.ASSIGNV, Action.ASSIGNN);
                    case "+=" -> List.of(Action.ADDV, Action.ADDN);
                    case "-=" -> List.of(Action.SUBV, Action.SUBN);
                    case "@=" -> List.of(Action.LINDIRECTV, Action.LINDIRECTN);
                    case "=@" -> List.of(Action.RINDIRECT);
                    default -> throw tokens.unexpected("=, +=, -=, @= or =@");
                };
        tokens.next();
        Definition value = forms.size() == 1 ? operands.valueOf(Kind.VAR) : operands.valueOf(Kind.NUM, Kind.VAR);
        code.u8(forms.get(value.kind() == Kind.VAR ? 0 : forms.size() - 1).code(), target.value(), value.value());
    }

    private void label(Token colon) {
        if (tokens.isOnSameLine() && tokens.peekRaw().sort() == Token.Sort.NAME) {
            labels.declare(tokens.nextRaw());
        } else {
            unit.diagnostics.add(Diagnostic.warning(colon.span(), "This is a label with no name.")
                    .meaning(";"));
        }
    }

    private void jump() {
        if (tokens.peekRaw().sort() != Token.Sort.NAME) {
            throw tokens.unexpected("a label's name");
        }
        labels.jumpTo(tokens.nextRaw());
        endStatement();
    }
}
