package lamplight.gruescript.syntax;

import lamplight.text.Range;

/** One word of an instruction, which stands for a value. */
public sealed interface Operand {
    Range range();

    record Literal(Value value, Range range) implements Operand {
        public String text() {
            return value.text();
        }
    }

    /** {@code $name}. */
    record Variable(String name, Casing casing, Range range) implements Operand {
        public Range nameRange() {
            return new Range(range.start() + 1, range.end());
        }
    }

    /** {@code owner.key}. */
    record Property(Operand owner, Operand key, Range range) implements Operand {}

    /** {@code room.dir.direction}. */
    record Exit(Operand room, Operand direction, Range range) implements Operand {}
}
