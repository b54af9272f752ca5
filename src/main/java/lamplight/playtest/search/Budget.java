package lamplight.playtest.search;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** The time that a search may take, and how its stages share it. */
public final class Budget {
    private final LongSupplier clock;
    private final long began;
    private final long allowed;
    private final BooleanSupplier cancelled;

    /** The clock tells nanoseconds. One that counts its own readings makes a search do the same on any machine. */
    public Budget(Duration allowed, LongSupplier clock, BooleanSupplier cancelled) {
        this.clock = clock;
        this.began = clock.getAsLong();
        this.allowed = allowed.toNanos();
        this.cancelled = cancelled;
    }

    public Duration elapsed() {
        return Duration.ofNanos(clock.getAsLong() - began);
    }

    public Duration left() {
        return cancelled.getAsBoolean()
                ? Duration.ZERO
                : Duration.ofNanos(Math.max(0, began + allowed - clock.getAsLong()));
    }

    /** A share of what is left, for a stage that has stages of its own. */
    public Budget part(double ofWhatIsLeft) {
        return new Budget(Duration.ofNanos((long) (left().toNanos() * ofWhatIsLeft)), clock, cancelled);
    }

    /** Says when a stage that starts now has had its share of what is left. */
    public BooleanSupplier share(double ofWhatIsLeft) {
        return after(Duration.ofNanos((long) (left().toNanos() * ofWhatIsLeft)));
    }

    /** Says when some time has gone by, or all that is left. */
    public BooleanSupplier after(Duration time) {
        long ends = Math.min(began + allowed, clock.getAsLong() + time.toNanos());
        return () -> cancelled.getAsBoolean() || clock.getAsLong() >= ends;
    }
}
