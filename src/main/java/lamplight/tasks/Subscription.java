package lamplight.tasks;

/** A listener's place on a signal or a property. */
public interface Subscription {
    void cancel();
}
