package lamplight.language;

import java.util.concurrent.CancellationException;

/** Tells work in the background that its result is no longer wanted. */
public interface Cancellation {
    Cancellation NEVER = () -> false;

    boolean isCancelled();

    /** Call it only where stopping leaves nothing half changed. */
    default void throwIfCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
