package lamplight.agi.compiler;

import lamplight.agi.model.Action;
import lamplight.agi.model.ByteWriter;
import lamplight.agi.model.Kind;
import lamplight.agi.syntax.Dialect;
import lamplight.agi.syntax.Token;
import lamplight.language.QuickFix;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;

/** Compiles a logic's statements in one pass. The front end of each syntax says how a statement is written. */
public abstract class LogicCompiler {
    private static final int LARGEST = 0xFFFF;

    final TokenStream tokens;
    final CompilationUnit unit;
    final ByteWriter code;
    final LabelCompiler labels;
    final Operands operands;
    private final BlockCompiler blocks;

    LogicCompiler(Operands operands) {
        this.operands = operands;
        tokens = operands.tokens;
        unit = operands.unit;
        code = unit.code;
        labels = new LabelCompiler(unit);
        blocks = new BlockCompiler(tokens, unit, operands);
    }

    public static CompilationUnit compile(Source source, Includes includes, CompilerSettings settings) {
        LogicCompiler compiler = settings.dialect() == Dialect.FAN
                ? FanCompiler.of(source, includes, settings)
                : SierraCompiler.of(source, includes, settings);
        return compiler.compileAll();
    }

    abstract void statement();

    /** Ends the code with its last {@code return}, and makes the checks that need all of it. */
    abstract void finish();

    private CompilationUnit compileAll() {
        while (!tokens.isAt(Token.Sort.END)) {
            Token first = tokens.peekRaw();
            try {
                statement();
            } catch (BadStatementException badStatement) {
                recover(first);
            }
        }
        blocks.finish();
        finish();
        labels.finish();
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

    /** Compiles a statement that starts with a keyword or a symbol which both syntaxes have. */
    void punctuation(Token token) {
        if (token.is("++") || token.is("--")) {
            step(token, operands.valueOf(Kind.VAR));
            endStatement();
        } else if (!token.is(";") && !blocks.take(token)) {
            String advice =
                    token.is("|") || token.is("&") ? "" : " A comment starts with " + unit.dialect.lineComment() + ".";
            unit.error(token.span(), "A statement cannot start with " + token.shown() + "." + advice);
            throw new BadStatementException();
        }
    }

    void step(Token operator, Definition var) {
        code.u8((operator.is("++") ? Action.INCREMENT : Action.DECREMENT).code(), var.value());
    }

    /** The last token started a statement, and is neither an action nor something that can be assigned to. */
    BadStatementException badStart(Definition first) {
        String advice = first.kind() == Kind.FLAG ? " A flag is changed with set and reset." : "";
        unit.error(
                tokens.last().span(),
                "A statement starts with an action or a var, but "
                        + tokens.last().shown() + " is " + first.kind().description() + "." + advice);
        return new BadStatementException();
    }

    void endStatement() {
        Span last = tokens.last().span();
        if (tokens.accept(",")) {
            Span comma = tokens.last().span();
            unit.slip(
                    comma,
                    "A semicolon belongs at the end of a statement.",
                    new QuickFix("Change to \";\"", new TextEdit(comma, ";")));
        } else if (!tokens.accept(";")
                && !(unit.dialect == Dialect.SIERRA && tokens.peek().is(":"))) {
            unit.slip(
                    last,
                    "A semicolon belongs after this.",
                    new QuickFix("Add the semicolon", new TextEdit(last.source().at(last.end()), ";")));
        }
    }
}
