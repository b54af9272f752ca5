package lamplight.agi.compiler;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.agi.model.Action;
import lamplight.agi.model.ByteWriter;
import lamplight.agi.model.Code;
import lamplight.agi.model.Kind;
import lamplight.agi.model.Vocabulary;
import lamplight.agi.syntax.Directive;
import lamplight.agi.syntax.Token;
import lamplight.language.Diagnostic;
import lamplight.language.Severity;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;

/** Compiles a logic in one pass, to the bytes that Sierra's compiler gave, with the slips that it let through. */
public final class LogicCompiler {
    private static final int LARGEST = 0xFFFF;

    /**
     * A block whose end is not yet known.
     *
     * @param distanceAt where the distance to its end is to be written
     * @param braceless whether it is the {@code else} of an {@code else if}, which ends with that {@code if}
     */
    private record OpenBlock(Token start, int distanceAt, boolean isElse, boolean braceless) {}

    private record Jump(Token label, int distanceAt) {}

    private final CompilationUnit unit = new CompilationUnit();
    private final ByteWriter code = unit.code;
    private final TokenStream tokens;
    private final Operands operands;
    private final Declarations declarations;
    private final ConditionCompiler conditions;
    private final Deque<OpenBlock> blocks = new ArrayDeque<>();
    private final Map<String, Integer> labels = new HashMap<>();
    private final List<Jump> jumps = new ArrayList<>();
    private int strayBraces;

    private LogicCompiler(Source source, ProjectFiles project, Vocabulary vocabulary) {
        tokens = new TokenStream(source, unit, project::tokensOf);
        operands = new Operands(tokens, unit, vocabulary);
        declarations = new Declarations(tokens, unit, operands, project);
        conditions = new ConditionCompiler(tokens, unit, operands);
    }

    public static CompilationUnit compile(Source source, ProjectFiles project, Vocabulary vocabulary) {
        return new LogicCompiler(source, project, vocabulary).compile();
    }

    private CompilationUnit compile() {
        while (tokens.peek().sort() != Token.Sort.END) {
            Token first = tokens.peekRaw();
            try {
                statement();
            } catch (BadStatementException badStatement) {
                recover(first);
            }
        }
        while (!blocks.isEmpty()) {
            unit.warn(blocks.element().start().span(), "This block is never closed.");
            land(blocks.pop().distanceAt());
        }
        code.u8(Action.RETURN.code());
        jumps.forEach(this::resolve);
        operands.checkMessages();
        if (unit.logic().write().length > LARGEST) {
            unit.error(
                    tokens.last().span(),
                    "This logic is larger than the 64 KB that a resource can hold. Move part of it to another.");
        }
        return unit;
    }

    /** Skips the rest of the statement, which is taken to end with its line. */
    private void recover(Token first) {
        if (tokens.peekRaw().equals(first)) {
            tokens.next();
        }
        while (tokens.isOnSameLine()
                && !tokens.last().is(";")
                && !tokens.peek().is("}")
                && !tokens.peek().is("{")) {
            tokens.next();
        }
    }

    private void statement() {
        Token first = tokens.peek();
        Optional<Directive> directive =
                first.sort() == Token.Sort.NAME ? Directive.spelled(first.text()) : Optional.empty();
        if (directive.isPresent()) {
            tokens.next();
            declarations.read(directive.get());
            return;
        }
        unit.lines.put(code.length(), first.span());
        if (first.sort() == Token.Sort.SYMBOL || Operands.isKeyword(first)) {
            punctuation(tokens.next());
        } else {
            actionOrAssignment(operands.value("a statement"));
            endStatement();
        }
    }

    private void punctuation(Token token) {
        switch (token.text()) {
            case ";", "," -> {}
            case "if" -> openIf(token);
            case "else" -> {
                unit.warn(
                        token.span(),
                        "This else does not come straight after an if's block, so its own block never runs.");
                openElse();
            }
            case "}" -> close(token);
            case "goto" -> jump();
            case ":" -> label(token);
            case "++", "--" -> {
                code.u8(
                        (token.is("++") ? Action.INCREMENT : Action.DECREMENT).code(),
                        operands.valueOf(Kind.VAR).value());
                endStatement();
            }
            case "(", ")", "{" -> {
                strayBraces += token.is("{") ? 1 : 0;
                unit.warn(token.span(), "This " + token.shown() + " means nothing here, and is skipped.");
            }
            default -> {
                unit.error(
                        token.span(),
                        "A statement cannot start with " + token.shown() + "."
                                + (token.is("|") || token.is("&") ? "" : " A comment starts with [."));
                throw new BadStatementException();
            }
        }
    }

    private void endStatement() {
        Span last = tokens.last().span();
        if (tokens.accept(",")) {
            unit.diagnostics.add(Diagnostic.warning(
                            tokens.last().span(), "A semicolon belongs at the end of a statement.")
                    .withFix("Change to \";\"", new TextEdit(tokens.last().span(), ";")));
        } else if (!tokens.accept(";") && !tokens.peek().is(":")) {
            unit.diagnostics.add(Diagnostic.warning(last, "A semicolon belongs after this.")
                    .withFix("Add the semicolon", new TextEdit(last.source().at(last.end()), ";")));
        }
    }

    private void actionOrAssignment(Definition first) {
        if (first.kind() == Kind.ACTION) {
            operands.call(first, code);
        } else if (first.kind() == Kind.VAR) {
            assign(first);
        } else {
            String advice = first.kind() == Kind.FLAG ? " A flag is changed with set and reset." : "";
            unit.error(
                    tokens.last().span(),
                    "A statement starts with an action or a var, but "
                            + tokens.last().shown() + " is " + first.kind().description() + "." + advice);
            throw new BadStatementException();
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

    private void openIf(Token keyword) {
        code.u8(Code.IF);
        try {
            code.bytes(conditions.condition());
            tokens.expect("{");
        } catch (BadStatementException badStatement) {
            // The block still opens, so that its closing brace is not reported too.
            while (!tokens.peek().is("{")
                    && !tokens.peek().is("}")
                    && !tokens.peek().is(";")
                    && !Operands.isKeyword(tokens.peek())
                    && tokens.peek().sort() != Token.Sort.END) {
                tokens.next();
            }
            if (!tokens.accept("{")) {
                return;
            }
        }
        code.u8(Code.IF).u16(0);
        blocks.push(new OpenBlock(keyword, code.length() - 2, false, false));
    }

    private void openElse() {
        Token keyword = tokens.last();
        boolean braceless = tokens.peek().is("if");
        if (!braceless) {
            tokens.expect("{");
        }
        code.u8(Code.JUMP).u16(0);
        blocks.push(new OpenBlock(keyword, code.length() - 2, true, braceless));
    }

    private void close(Token brace) {
        if (blocks.isEmpty()) {
            unit.diagnostics.add(new Diagnostic(
                    strayBraces-- > 0 ? Severity.WARNING : Severity.ERROR,
                    brace.span(),
                    "This \"}\" closes no block.",
                    List.of()));
            return;
        }
        OpenBlock block = blocks.pop();
        if (!block.isElse() && tokens.accept("else")) {
            openElse();
            land(block.distanceAt());
            return;
        }
        land(block.distanceAt());
        while (!blocks.isEmpty() && blocks.element().braceless()) {
            land(blocks.pop().distanceAt());
        }
    }

    /** Makes a distance lead to the code that comes next. */
    private void land(int distanceAt) {
        code.patch16(distanceAt, code.length() - distanceAt - 2);
    }

    private void label(Token colon) {
        if (!tokens.isOnSameLine() || tokens.peekRaw().sort() != Token.Sort.NAME) {
            unit.diagnostics.add(Diagnostic.warning(colon.span(), "This is a label with no name.")
                    .meaning(";"));
            return;
        }
        Token name = tokens.nextRaw();
        Span earlier = unit.labels.putIfAbsent(name.text(), name.span());
        labels.putIfAbsent(name.text(), code.length());
        if (earlier != null) {
            unit.error(name.span(), "There is a label " + name.shown() + " already, at " + earlier.place() + ".");
        }
    }

    private void jump() {
        if (tokens.peekRaw().sort() != Token.Sort.NAME) {
            throw tokens.unexpected("a label's name");
        }
        code.u8(Code.JUMP).u16(0);
        jumps.add(new Jump(tokens.nextRaw(), code.length() - 2));
        endStatement();
    }

    private void resolve(Jump jump) {
        Integer target = labels.get(jump.label().text());
        unit.labelUses.add(jump.label());
        if (target == null) {
            unit.diagnostics.add(Diagnostic.error(
                            jump.label().span(),
                            "There is no label " + jump.label().shown() + ".")
                    .suggesting(labels.keySet()));
        } else {
            code.patch16(jump.distanceAt(), target - jump.distanceAt() - 2);
        }
    }
}
