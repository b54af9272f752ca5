package lamplight.gruescript.syntax;

import java.util.List;
import java.util.Optional;
import lamplight.text.Range;

/** A line that runs. */
public sealed interface Instruction {
    Range range();

    /**
     * An instruction that could be read.
     *
     * @param range the instruction without its message
     * @param text the argument that takes the rest of the line, which is empty if there is none
     * @param message what follows the colon
     */
    record Call(
            Range range,
            Opcode opcode,
            boolean negated,
            List<Operand> arguments,
            Optional<Listing> listing,
            Prose text,
            Optional<Prose> message)
            implements Instruction {}

    /** A line that could not be read. Reaching it is a fault. */
    record Broken(Range range, String why) implements Instruction {}

    record Listing(Orderer order, Lister lister, List<Operand> arguments) {
        /** Whether its arguments are its entries, as those of {@code these} are. */
        public boolean isWrittenOut() {
            return lister.parameters().contains(Parameter.VALUES);
        }
    }
}
