package lamplight.ide.ui;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.beans.PropertyChangeListener;
import java.util.Optional;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import lamplight.tasks.Property;

/** Knows which component of a window the keyboard is in, while a menu or the Go To box comes and goes. */
public final class FocusTracker {
    private static final String PROPERTY = "permanentFocusOwner";

    private final KeyboardFocusManager manager = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    private final PropertyChangeListener listener;
    private final Property<Optional<Component>> latest = new Property<>(Optional.empty());
    private Optional<Component> previous = Optional.empty();

    public FocusTracker(JFrame frame) {
        listener = event -> {
            if (event.getNewValue() instanceof Component owner
                    && frame.equals(SwingUtilities.getWindowAncestor(owner))) {
                previous = latest.get().filter(last -> !last.equals(owner)).or(() -> previous);
                latest.set(Optional.of(owner));
            }
        };
        manager.addPropertyChangeListener(PROPERTY, listener);
    }

    public Optional<Component> owner() {
        boolean hasLeftPicker = latest.get()
                .filter(last -> Picker.isQueryField(last) && !last.isShowing())
                .isPresent();
        return (hasLeftPicker ? previous : latest.get()).filter(Component::isShowing);
    }

    public void onChange(Runnable work) {
        latest.onChange(work);
    }

    public void close() {
        manager.removePropertyChangeListener(PROPERTY, listener);
    }
}
