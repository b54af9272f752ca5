package lamplight.gruescript.syntax;

import lamplight.language.parsing.Fault;

/** Abandons a line that cannot be read. */
final class Misreading extends Exception {
    private final transient Fault fault;

    Misreading(Fault fault) {
        super(fault.message(), null, false, false);
        this.fault = fault;
    }

    Misreading(Slice where, String message) {
        this(Fault.error(where.range(), message));
    }

    Fault fault() {
        return fault;
    }
}
