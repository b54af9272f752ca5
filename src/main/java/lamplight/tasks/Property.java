package lamplight.tasks;

import java.util.function.Consumer;

/** A value that others can watch. It belongs to the event thread. */
public final class Property<T> {
    private final Signal<Property<T>> changes = new Signal<>();
    private T value;

    public Property(T value) {
        this.value = value;
    }

    public T get() {
        return value;
    }

    public void set(T newValue) {
        if (!value.equals(newValue)) {
            value = newValue;
            changes.send(this);
        }
    }

    /** Calls the watcher now, and after each change. */
    public Subscription watch(Consumer<T> watcher) {
        Subscription subscription = onChange(() -> watcher.accept(value));
        watcher.accept(value);
        return subscription;
    }

    public Subscription onChange(Runnable watcher) {
        return changes.listen(changed -> watcher.run());
    }
}
