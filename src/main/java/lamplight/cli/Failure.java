package lamplight.cli;

import java.io.IOException;
import java.nio.file.Path;
import lamplight.files.FileFailures;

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

    static Failure ofWriting(Path file, IOException cause) {
        return new Failure(BAD_USAGE, file + " cannot be written: " + FileFailures.reason(cause) + ".");
    }

    int status() {
        return status;
    }
}
