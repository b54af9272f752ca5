package lamplight.ide.documents;

import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import javax.swing.Timer;
import lamplight.ide.ui.Widgets;
import lamplight.project.OpenGames;
import lamplight.project.saving.OutsideChanges;

/** Has the open files looked at every second, and the rest whenever the author comes back to the window. */
public final class DiskWatcher {
    private static final int POLL_MILLISECONDS = 1000;

    private final OutsideChanges changes;
    private final Timer timer = Widgets.delayed(POLL_MILLISECONDS, this::poll);

    public DiskWatcher(OutsideChanges changes, OpenGames games, Window window) {
        this.changes = changes;
        timer.start();
        window.addWindowListener(new WindowAdapter() {
            @Override
            public void windowActivated(WindowEvent event) {
                games.invalidateAll();
            }
        });
    }

    private void poll() {
        changes.look(timer::restart);
    }
}
