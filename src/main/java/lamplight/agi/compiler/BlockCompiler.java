package lamplight.agi.compiler;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import lamplight.agi.model.ByteWriter;
import lamplight.agi.model.Code;
import lamplight.agi.syntax.Token;
import lamplight.language.Diagnostic;
import lamplight.language.Severity;

/** Compiles {@code if}, {@code else} and their braces. */
final class BlockCompiler {
    /**
     * A block whose end is not yet known.
     *
     * @param distanceAt where the distance to its end is to be written
     * @param braceless whether it is the {@code else} of an {@code else if}, which ends with that {@code if}
     */
    private record OpenBlock(Token start, int distanceAt, boolean isElse, boolean braceless) {}

    private final TokenStream tokens;
    private final CompilationUnit unit;
    private final ByteWriter code;
    private final Operands operands;
    private final ConditionCompiler conditions;
    private final Deque<OpenBlock> blocks = new ArrayDeque<>();
    private int strayBraces;

    BlockCompiler(TokenStream tokens, CompilationUnit unit, Operands operands) {
        this.tokens = tokens;
        this.unit = unit;
        this.code = unit.code;
        this.operands = operands;
        conditions = new ConditionCompiler(tokens, unit, operands);
    }

    /** Returns whether the token, which has just been read, was one of those that shape blocks. */
    boolean take(Token token) {
        switch (token.text()) {
            case "if" -> openIf(token);
            case "else" -> {
                unit.slip(
                        token.span(),
                        "This else does not come straight after an if's block, so its own block never runs.");
                openElse();
            }
            case "}" -> close(token);
            case "(", ")", "{" -> {
                strayBraces += token.is("{") ? 1 : 0;
                unit.slip(token.span(), "This " + token.shown() + " means nothing here, and is skipped.");
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    void finish() {
        while (!blocks.isEmpty()) {
            unit.slip(blocks.element().start().span(), "This block is never closed.");
            land(blocks.pop().distanceAt());
        }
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
                    && !operands.isKeyword(tokens.peek())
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
        if (braceless) {
            unit.extension(
                    keyword.span(), "AGI Studio and WinAGI have no \"else if\". For them, put the if in braces.");
        } else {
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
}
