package lamplight.scottkit.format;

import lamplight.language.Diagnostic;
import lamplight.text.Span;

/** A Scott Adams file cannot be read past a certain place. */
public final class DamagedGameException extends Exception {
    private final transient Diagnostic diagnostic;

    DamagedGameException(Span span, String message) {
        super(message);
        this.diagnostic = Diagnostic.error(span, message);
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
