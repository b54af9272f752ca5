package lamplight.ide.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A value that others can watch. It belongs to the event thread. */
public final class Property<T> {
    private final List<Consumer<T>> watchers = new CopyOnWriteArrayList<>();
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
            watchers.forEach(watcher -> watcher.accept(value));
        }
    }

    /** Calls the watcher now, and after each change. */
    public void watch(Consumer<T> watcher) {
        watchers.add(watcher);
        watcher.accept(value);
    }

    public void onChange(Runnable watcher) {
        watchers.add(unused -> watcher.run());
    }
}
