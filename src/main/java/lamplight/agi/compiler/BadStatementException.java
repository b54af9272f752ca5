package lamplight.agi.compiler;

/** Ends a statement that cannot be read. Its fault has been reported already. */
final class BadStatementException extends RuntimeException {
    BadStatementException() {
        super(null, null, false, false);
    }
}
