package lamplight.agi.compiler;

import lamplight.agi.model.ByteWriter;
import lamplight.agi.model.Check;
import lamplight.agi.model.Code;
import lamplight.agi.model.Kind;
import lamplight.agi.syntax.Dialect;

/** Compiles what stands between the brackets of an {@code if}. */
final class ConditionCompiler {
    private final TokenStream tokens;
    private final CompilationUnit unit;
    private final Operands operands;

    ConditionCompiler(TokenStream tokens, CompilationUnit unit, Operands operands) {
        this.tokens = tokens;
        this.unit = unit;
        this.operands = operands;
    }

    byte[] condition() {
        tokens.expect("(");
        ByteWriter out = new ByteWriter();
        boolean isGroup = tokens.peek().is("(");
        term(out);
        if (!isGroup && tokens.peek().is("||")) {
            unit.extension(
                    tokens.peek().span(),
                    "AGI Studio and WinAGI want tests joined by || in brackets of their own: if ((a || b)).");
            out = new ByteWriter().u8(Code.OR).bytes(out.toArray());
            alternatives(out);
        } else {
            while (tokens.accept("&&")) {
                term(out);
            }
        }
        if (tokens.peek().is("||") || tokens.peek().is("&&")) {
            throw mixed();
        }
        tokens.expect(")");
        return out.toArray();
    }

    private BadStatementException mixed() {
        unit.error(
                tokens.peek().span(),
                "Tests joined by || need brackets of their own, with no && inside: if (a && (b || c)).");
        return new BadStatementException();
    }

    private void term(ByteWriter out) {
        if (!tokens.accept("(")) {
            test(out);
            return;
        }
        test(out.u8(Code.OR));
        alternatives(out);
        if (tokens.peek().is("&&")) {
            throw mixed();
        }
        tokens.expect(")");
    }

    private void alternatives(ByteWriter out) {
        while (tokens.accept("||")) {
            test(out);
        }
        out.u8(Code.OR);
    }

    private void test(ByteWriter out) {
        boolean isNegated = tokens.peek().is("!");
        while (tokens.accept("!")) {
            out.u8(Code.NOT);
        }
        Definition first = operands.value("a test, a flag or a var", Kind.FLAG, Kind.VAR);
        switch (first.kind()) {
            case TEST -> operands.call(first, out);
            case FLAG -> out.u8(Check.ISSET.code(), first.value());
            case VAR -> compare(first, isNegated, out);
            default -> {
                unit.error(
                        tokens.last().span(),
                        "A test, a flag or a var belongs here, but "
                                + tokens.last().shown() + " is " + first.kind().description() + ".");
                throw new BadStatementException();
            }
        }
    }

    private void compare(Definition left, boolean followsNot, ByteWriter out) {
        Check withNumber;
        boolean negated;
        if (tokens.accept("==")) {
            withNumber = Check.EQUALN;
            negated = false;
        } else if (tokens.accept("!")) {
            tokens.expect("=");
            withNumber = Check.EQUALN;
            negated = true;
        } else if (tokens.accept("<") || tokens.accept(">")) {
            boolean less = tokens.last().is("<");
            negated = tokens.accept("=");
            withNumber = less != negated ? Check.LESSN : Check.GREATERN;
        } else {
            out.u8(Check.GREATERN.code(), left.value(), 0);
            return;
        }
        boolean isFan = unit.dialect == Dialect.FAN;
        if (isFan && followsNot) {
            unit.error(tokens.last().span(), "A comparison cannot follow \"!\". Turn it round with !=, <= or >=.");
        }
        Definition right = operands.valueOf(Kind.NUM, Kind.VAR, isFan ? Kind.NUM : Kind.OBJECT);
        if (negated) {
            out.u8(Code.NOT);
        }
        // Each comparison with a var has the opcode after that with a number.
        out.u8(withNumber.code() + (right.kind() == Kind.VAR ? 1 : 0), left.value(), right.value());
    }
}
