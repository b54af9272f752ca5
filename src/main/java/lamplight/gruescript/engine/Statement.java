package lamplight.gruescript.engine;

import java.util.List;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Opcode;
import lamplight.gruescript.syntax.Prose;
import lamplight.gruescript.syntax.Value;
import lamplight.text.Span;
import org.jspecify.annotations.Nullable;

/** An instruction that is ready to run, linked to the rest of its block. */
public final class Statement {
    final Instruction written;

    /** None if the line could not be read. */
    public final @Nullable Opcode opcode;

    public final boolean negated;
    final Term[] arguments;
    final Term[] listArguments;
    public final @Nullable Value message;

    /** None if it is in no block. */
    final @Nullable Span source;

    public final @Nullable Statement next;

    Statement(Instruction written, Resolver resolver, @Nullable Span source, @Nullable Statement next) {
        this.written = written;
        this.source = source;
        this.next = next;
        if (written instanceof Instruction.Call call) {
            opcode = call.opcode();
            negated = call.negated();
            message = call.message().map(Prose::value).orElse(null);
            arguments = resolver.terms(call.arguments());
            listArguments = resolver.terms(
                    call.listing().map(Instruction.Listing::arguments).orElse(List.of()));
        } else {
            opcode = null;
            negated = false;
            message = null;
            arguments = new Term[0];
            listArguments = new Term[0];
        }
    }

    /** The argument that takes the rest of the line. */
    public Value text() {
        return call().text().value();
    }

    public Instruction.Listing listing() {
        return call().listing().orElseThrow();
    }

    /** As it was written. The line must be one that could be read. */
    Instruction.Call call() {
        return (Instruction.Call) written;
    }
}
