package lamplight.text;

import static java.util.Objects.requireNonNull;

/** Something cannot be read. The message is a whole sentence for the author. */
public final class UnreadableException extends Exception {
    public UnreadableException(String message) {
        super(message);
    }

    public UnreadableException(String message, Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
