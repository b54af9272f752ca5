package lamplight.tasks;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Tells its listeners that something happened. It belongs to the event thread. */
public final class Signal<T> {
    private final List<Consumer<T>> listeners = new CopyOnWriteArrayList<>();

    public Subscription listen(Consumer<T> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public void send(T event) {
        listeners.forEach(listener -> listener.accept(event));
    }
}
