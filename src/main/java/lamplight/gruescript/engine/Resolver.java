package lamplight.gruescript.engine;

import java.util.List;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.Value;
import lamplight.text.Anchor;
import org.jspecify.annotations.Nullable;

/**
 * Looks up the names in instructions once, in the world that a game starts in. A name keeps its number or slot in every
 * copy of that world. Names are interned, here and by {@link WorldBuilder}, so that equal ones compare at once.
 */
public final class Resolver {
    /** Looks nothing up. It is for what is used only once, such as an instruction that a script makes. */
    public static final Resolver BY_NAME = new Resolver(null);

    private final @Nullable World start;

    Resolver(@Nullable World start) {
        this.start = start;
    }

    /** The first of a block's statements, if it has any. */
    @Nullable
    Statement statements(List<Instruction> instructions, Anchor anchor) {
        Statement rest = null;
        for (int i = instructions.size() - 1; i >= 0; i--) {
            Instruction instruction = instructions.get(i);
            rest = new Statement(instruction, this, anchor.span(instruction.range()), rest);
        }
        return rest;
    }

    Term[] terms(List<Operand> operands) {
        Term[] terms = new Term[operands.size()];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = term(operands.get(i));
        }
        return terms;
    }

    public Term term(Operand operand) {
        if (operand instanceof Operand.Variable variable) {
            return variable(variable);
        }
        if (operand instanceof Operand.Property property) {
            return new Term.Property(term(property.owner()), term(property.key()));
        }
        if (operand instanceof Operand.Exit exit) {
            return new Term.Exit(term(exit.room()), term(exit.direction()));
        }
        return constant(((Operand.Literal) operand).value());
    }

    private Term variable(Operand.Variable variable) {
        if (variable.name().equals(Variables.THIS)) {
            return new Term.This();
        }
        if (start == null) {
            return new Term.Variable(variable.name(), variable.casing(), World.NONE);
        }
        String name = variable.name().intern();
        return new Term.Variable(name, variable.casing(), start.variables.slotFor(name));
    }

    /** 0 stands for nothing, even if something has it for a name. */
    private Term constant(Value value) {
        if (start == null || value.isZero() || value.template() != null) {
            return new Term.Constant(value, World.NONE, World.NONE);
        }
        String name = value.text().intern();
        return new Term.Constant(Value.of(name), start.thingNamed(name), start.roomNamed(name));
    }
}
