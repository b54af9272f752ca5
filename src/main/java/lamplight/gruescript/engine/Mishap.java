package lamplight.gruescript.engine;

import static java.util.Objects.requireNonNull;

import lamplight.gruescript.syntax.Value;
import lamplight.text.Wording;

/** A fault that a game ran into. It fails the block that it happens in. */
final class Mishap extends RuntimeException {
    private final boolean runaway;

    private Mishap(String message, boolean runaway) {
        super(message, null, false, false);
        this.runaway = runaway;
    }

    Mishap(String message) {
        this(message, false);
    }

    /** A fault that passes a limit, and so stops every block that is running. */
    static Mishap runaway(String message) {
        return new Mishap(message, true);
    }

    static Mishap noSuch(String kind, Value name) {
        return new Mishap("There is no " + kind + " " + Wording.quote(name.text()) + ".");
    }

    boolean isRunaway() {
        return runaway;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
