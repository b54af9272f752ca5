package lamplight.agi.engine;

import java.util.Optional;
import lamplight.language.play.Output;
import lamplight.text.Span;

/** A play cannot go on in a newer build. */
public final class TransferException extends Exception {
    private final transient Output.Log reason;

    TransferException(String message, Optional<Span> source) {
        super(message, null, false, false);
        reason = new Output.Log(true, message, source);
    }

    /** In whole sentences, with the line that is to blame if one is. */
    public Output.Log reason() {
        return reason;
    }
}
