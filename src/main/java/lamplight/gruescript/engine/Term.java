package lamplight.gruescript.engine;

import lamplight.gruescript.syntax.Casing;
import lamplight.gruescript.syntax.Value;

/**
 * An operand as the {@link Resolver} leaves it. A number or slot that was not known then is {@link World#NONE}, and the
 * name is looked up when it is used.
 */
public sealed interface Term {
    /** A literal, and the thing and the room of that name. */
    record Constant(Value value, int thing, int room) implements Term {}

    /** {@code $this}. */
    record This() implements Term {}

    record Variable(String name, Casing casing, int slot) implements Term {}

    record Property(Term owner, Term key) implements Term {}

    record Exit(Term room, Term direction) implements Term {}
}
