package lamplight.ide.ui;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.beans.PropertyChangeListener;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import lamplight.tasks.Signal;

/** Knows which component of Lamplight's windows the keyboard is in, while a menu or the Go To box comes and goes. */
public final class FocusTracker {
    private static final String PROPERTY = "permanentFocusOwner";

    private final KeyboardFocusManager manager = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    private final JFrame main;
    private final Set<Window> frames = Collections.newSetFromMap(new WeakHashMap<>());
    private final PropertyChangeListener listener;
    private final Signal<FocusTracker> changes = new Signal<>();
    private final Signal<Component> arrivals = new Signal<>();

    // These are weak, because the component may be a closed game's.
    private WeakReference<Component> latest = new WeakReference<>(null);
    private WeakReference<Component> previous = latest;

    public FocusTracker(JFrame main) {
        this.main = main;
        follow(main);
        listener = event -> {
            if (event.getNewValue() instanceof Component owner) {
                note(owner);
            }
        };
        manager.addPropertyChangeListener(PROPERTY, listener);
    }

    private void note(Component owner) {
        arrivals.send(owner);
        if (isFollowed(owner) && !latest.refersTo(owner)) {
            if (latest().filter(Picker::isQueryField).isEmpty()) {
                previous = latest;
            }
            latest = new WeakReference<>(owner);
            changes.send(this);
        }
    }

    /** Counts a panel's own window as part of the main one. */
    public void follow(JFrame frame) {
        frames.add(frame);
    }

    public boolean isFollowed(Component component) {
        return frames.contains(SwingUtilities.getWindowAncestor(component));
    }

    public Optional<Component> owner() {
        boolean hasLeftPicker = latest().filter(last -> Picker.isQueryField(last) && !last.isShowing())
                .isPresent();
        return Optional.ofNullable((hasLeftPicker ? previous : latest).get()).filter(Component::isShowing);
    }

    private Optional<Component> latest() {
        return Optional.ofNullable(latest.get());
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
        changes.listen(tracker -> work.run());
    }

    /** Each component that gets the keyboard, in a dialog too. */
    public Signal<Component> arrivals() {
        return arrivals;
    }

    public void close() {
        manager.removePropertyChangeListener(PROPERTY, listener);
    }
}
