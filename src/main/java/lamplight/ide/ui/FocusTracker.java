package lamplight.ide.ui;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.beans.PropertyChangeListener;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import lamplight.tasks.Property;

/** Knows which component of Lamplight's windows the keyboard is in, while a menu or the Go To box comes and goes. */
public final class FocusTracker {
    private static final String PROPERTY = "permanentFocusOwner";

    private final KeyboardFocusManager manager = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    private final JFrame main;
    private final Set<Window> frames = Collections.newSetFromMap(new WeakHashMap<>());
    private final PropertyChangeListener listener;
    private final Property<Optional<Component>> latest = new Property<>(Optional.empty());
    private Optional<Component> previous = Optional.empty();

    public FocusTracker(JFrame main) {
        this.main = main;
        follow(main);
        listener = event -> {
            if (event.getNewValue() instanceof Component owner && isFollowed(owner)) {
                previous = latest.get()
                        .filter(last -> !last.equals(owner) && !Picker.isQueryField(last))
                        .or(() -> previous);
                latest.set(Optional.of(owner));
            }
        };
        manager.addPropertyChangeListener(PROPERTY, listener);
    }

    /** Counts a panel's own window as part of the main one. */
    public void follow(JFrame frame) {
        frames.add(frame);
    }

    public boolean isFollowed(Component component) {
        return frames.contains(SwingUtilities.getWindowAncestor(component));
    }

    public Optional<Component> owner() {
        boolean hasLeftPicker = latest.get()
                .filter(last -> Picker.isQueryField(last) && !last.isShowing())
                .isPresent();
        return (hasLeftPicker ? previous : latest.get()).filter(Component::isShowing);
    }

    public JFrame mainFrame() {
        return main;
    }

    /** The window that the author is working in, where questions are to be put. */
    public JFrame activeFrame() {
        return manager.getActiveWindow() instanceof JFrame active && frames.contains(active) && active.isShowing()
                ? active
                : main;
    }

    public List<Window> frames() {
        return List.copyOf(frames);
    }

    public void onChange(Runnable work) {
        latest.onChange(work);
    }

    public void close() {
        manager.removePropertyChangeListener(PROPERTY, listener);
    }
}
