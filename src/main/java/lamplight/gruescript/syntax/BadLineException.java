package lamplight.gruescript.syntax;

import lamplight.language.parsing.Fault;

/** Abandons a line that cannot be read. */
final class BadLineException extends Exception {
    private final transient Fault fault;

    BadLineException(Fault fault) {
        super(fault.message(), null, false, false);
        this.fault = fault;
    }

    BadLineException(Slice where, String message) {
        this(Fault.error(where.range(), message));
    }

    Fault fault() {
        return fault;
    }
}
