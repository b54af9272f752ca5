package lamplight.cli;

/** Ends a command with a message and an exit status. */
final class Failure extends Exception {
    /** The game has an error, or a walkthrough failed. */
    static final int FAULTY_GAME = 1;

    /** The command was wrong, or a file could not be read or written. */
    static final int BAD_USAGE = 2;

    private final int status;

    Failure(int status, String message) {
        super(message);
        this.status = status;
    }

    int status() {
        return status;
    }
}
