package lamplight.gruescript.engine;

import static java.util.Objects.requireNonNull;

import lamplight.gruescript.syntax.Value;
import lamplight.text.Wording;

/** A fault that a game ran into. It fails the block that it happens in. */
final class GameFaultException extends RuntimeException {
    private final boolean runaway;

    private GameFaultException(String message, boolean runaway) {
        super(message, null, false, false);
        this.runaway = runaway;
    }

    GameFaultException(String message) {
        this(message, false);
    }

    /** A fault that passes a limit, and so stops every block that is running. */
    static GameFaultException runaway(String message) {
        return new GameFaultException(message, true);
    }

    static GameFaultException noSuch(String kind, Value name) {
        return new GameFaultException("There is no " + kind + " " + Wording.quote(name.text()) + ".");
    }

    boolean isRunaway() {
        return runaway;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
