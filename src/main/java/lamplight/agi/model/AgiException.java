package lamplight.agi.model;

import static java.util.Objects.requireNonNull;

/** A game's data is damaged, or its logic asks for what cannot be. The message is a whole sentence. */
public final class AgiException extends RuntimeException {
    public AgiException(String message) {
        super(message, null, false, false);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
