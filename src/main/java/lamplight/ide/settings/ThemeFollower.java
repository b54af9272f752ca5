package lamplight.ide.settings;

import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JFrame;
import javax.swing.Timer;
import lamplight.ide.ui.SwingEventLoop;
import lamplight.ide.ui.Theme;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;

/** Applies the theme that the author has chosen, or else the system's, also when that changes. */
public final class ThemeFollower {
    /** A system may turn dark by itself in the evening, with the author still typing. */
    private static final int RECHECK_MILLISECONDS = 60_000;

    private final Property<ThemeChoice> choice;
    private final Supplier<Theme> system;
    private final Property<Theme> applied;

    /** This may ask the system, so it is made before the event thread has a window to look after. */
    public ThemeFollower(Property<ThemeChoice> choice, Supplier<Theme> system) {
        this.choice = choice;
        this.system = system;
        applied = new Property<>(chosen().orElseGet(system));
    }

    private Optional<Theme> chosen() {
        return switch (choice.get()) {
            case SYSTEM -> Optional.empty();
            case LIGHT -> Optional.of(Theme.LIGHT);
            case DARK -> Optional.of(Theme.DARK);
        };
    }

    public void apply() {
        applied.watch(Theme::apply);
    }

    /** The system is asked again whenever the author comes back to the window. */
    public void followUntilClosed(JFrame frame) {
        Worker worker = new Worker("theme", new SwingEventLoop());
        Runnable update = () -> chosen().ifPresentOrElse(
                        applied::set, () -> worker.compute(system, theme -> applied.set(chosen().orElse(theme))));
        choice.onChange(update);
        Timer timer = new Timer(RECHECK_MILLISECONDS, event -> update.run());
        timer.start();
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowActivated(WindowEvent event) {
                update.run();
            }

            @Override
            public void windowClosed(WindowEvent event) {
                timer.stop();
                worker.close();
            }
        });
    }
}
