package lamplight.agi.compiler;

/** Ends a statement that cannot be read. Its fault has been reported already. */
final class Slip extends RuntimeException {
    Slip() {
        super(null, null, false, false);
    }
}
