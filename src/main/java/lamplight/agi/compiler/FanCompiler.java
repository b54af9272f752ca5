package lamplight.agi.compiler;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lamplight.agi.model.Action;
import lamplight.agi.model.Kind;
import lamplight.agi.syntax.AssignmentOperator;
import lamplight.agi.syntax.Dialect;
import lamplight.agi.syntax.Token;
import lamplight.language.Diagnostic;
import lamplight.language.Severity;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;

/** The front end for the syntax of AGI Studio and WinAGI. */
final class FanCompiler extends LogicCompiler {
    private final FanOperands fanOperands;

    /** Whether nothing has been read since a {@code return}, not even a label or the end of a block. */
    private boolean endsInReturn;

    private FanCompiler(FanOperands operands) {
        super(operands);
        fanOperands = operands;
    }

    /** Includes count first, then defines, then numbered messages, wherever they are written. */
    static FanCompiler of(Source source, Includes includes, CompilerSettings settings) {
        CompilationUnit unit = new CompilationUnit(settings, FanNames.builtIn(settings));
        TokenStream all = new TokenStream(source, includes.tokensOf(source, Dialect.FAN), unit, includes);
        Optional<Source> globals = settings.winAgi().flatMap(CompilerSettings.WinAgi::globals);
        globals.filter(file -> !file.equals(source)).ifPresent(file -> all.include(file, all.last()));
        FanDirectives directives = new FanDirectives(all, unit);
        directives.readAll();

        FanNames names = new FanNames(unit);
        names.define(directives.defines, globals);
        FanMessages messages = new FanMessages(unit);
        Function<List<Token>, FanOperands> reader =
                tokens -> new FanOperands(new TokenStream(source, tokens, unit, includes), unit, names, messages);
        directives.messages.forEach(message -> reader.apply(message).declareMessage());
        return new FanCompiler(reader.apply(directives.code));
    }

    @Override
    void statement() {
        Token first = tokens.peek();
        unit.lines.put(code.length(), first.span());
        endsInReturn &= first.is(";");
        if (tokens.accept("goto")) {
            jump();
        } else if (tokens.accept(":")) {
            labels.declare(labelName());
        } else if (tokens.accept("*")) {
            assignIndirectly();
            endStatement();
        } else if (first.sort() == Token.Sort.SYMBOL || operands.isKeyword(first)) {
            punctuation(tokens.next());
        } else if (tokens.peekSecond().is(":")) {
            labels.declare(labelName());
            tokens.next();
        } else {
            actionOrAssignment(operands.value("a statement", Kind.VAR, Kind.FLAG, Kind.STRING));
            endStatement();
        }
    }

    /** A header, which has names and no code, needs no return. */
    @Override
    void finish() {
        if (!endsInReturn) {
            if (code.length() > 0 || unit.declared.isEmpty()) {
                Span last = tokens.last().span();
                unit.diagnostics.add(Diagnostic.warning(last, "A logic ends with return(); so one has been added.")
                        .withFix("Write it here", new TextEdit(last.endOfLine(), "\n\nreturn();")));
            }
            code.u8(Action.RETURN.code());
        }
        operands.checkMessages(Severity.WARNING);
    }

    private Token labelName() {
        return tokens.isAt(Token.Sort.NUMBER) ? tokens.next() : tokens.expect(Token.Sort.NAME, "a label's name");
    }

    private void jump() {
        tokens.expect("(");
        labels.jumpTo(labelName());
        tokens.expect(")");
        endStatement();
    }

    private void actionOrAssignment(Definition first) {
        if (first.kind() == Kind.ACTION) {
            endsInReturn = first.value() == Action.RETURN.code();
            operands.call(first, code);
        } else if (first.kind() == Kind.VAR) {
            assign(first);
        } else if (first.kind() == Kind.FLAG && tokens.accept("=")) {
            code.u8((isTrue() ? Action.SET : Action.RESET).code(), first.value());
        } else if (first.kind() == Kind.STRING && tokens.accept("=")) {
            code.u8(Action.SET_STRING.code(), first.value(), fanOperands.message());
        } else {
            throw badStart(first);
        }
    }

    private boolean isTrue() {
        String word = tokens.isAt(Token.Sort.NAME) ? tokens.peek().text() : "";
        if (!word.equalsIgnoreCase("true") && !word.equalsIgnoreCase("false")) {
            throw tokens.unexpected("true or false");
        }
        return tokens.next().text().equalsIgnoreCase("true");
    }

    private void assign(Definition target) {
        if (tokens.accept("++") || tokens.accept("--")) {
            step(tokens.last(), target);
            return;
        }
        AssignmentOperator assignment =
                operatorAhead("").orElseThrow(() -> tokens.unexpected("=, +=, -=, *=, /=, ++ or --"));
        tokens.next();
        if (assignment == AssignmentOperator.STORE && tokens.accept("*")) {
            code.u8(
                    Action.RINDIRECT.code(),
                    target.value(),
                    operands.valueOf(Kind.VAR).value());
            return;
        }
        Definition value = operands.valueOf(Kind.NUM, Kind.VAR);
        Optional<AssignmentOperator> sum = operatorAhead("=");
        if (assignment == AssignmentOperator.STORE && sum.isPresent()) {
            requireSameVar(target, value);
            tokens.next();
            write(sum.get(), target, operands.valueOf(Kind.NUM, Kind.VAR));
        } else {
            write(assignment, target, value);
        }
    }

    /** The operator that the next token makes with an ending: {@code x = x + 1} is read as {@code x += 1}. */
    private Optional<AssignmentOperator> operatorAhead(String ending) {
        return tokens.isAt(Token.Sort.SYMBOL) && tokens.isOnSameLine()
                ? AssignmentOperator.spelled(tokens.peek().text() + ending)
                : Optional.empty();
    }

    private void requireSameVar(Definition target, Definition first) {
        if (first.kind() != Kind.VAR || first.value() != target.value()) {
            unit.error(
                    tokens.last().span(),
                    "AGI can only work on the var that gets the result, as in x = x + 1. Store this in it first.");
        }
    }

    private void write(AssignmentOperator assignment, Definition target, Definition value) {
        code.u8(assignment.actionFor(value.kind()).code(), target.value(), value.value());
    }

    private void assignIndirectly() {
        Definition pointer = operands.valueOf(Kind.VAR);
        tokens.expect("=");
        Definition value = operands.valueOf(Kind.NUM, Kind.VAR);
        code.u8(
                (value.kind() == Kind.VAR ? Action.LINDIRECTV : Action.LINDIRECTN).code(),
                pointer.value(),
                value.value());
    }
}
