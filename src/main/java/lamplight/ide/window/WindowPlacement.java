package lamplight.ide.window;

import java.awt.Dimension;
import javax.swing.JFrame;
import lamplight.ide.settings.Settings;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Screens;

/** Brings the main window back as it was left. */
public final class WindowPlacement {
    private static final Dimension USUAL_SIZE = new Dimension(1360, 840);
    private static final Dimension SMALLEST_SIZE = new Dimension(760, 480);

    private WindowPlacement() {}

    public static void install(JFrame frame, Settings settings) {
        frame.setMinimumSize(SMALLEST_SIZE);
        Screens.place(frame, settings.window.get(), USUAL_SIZE, null);
        if (settings.windowMaximised.get()) {
            frame.setExtendedState(JFrame.MAXIMIZED_BOTH);
        }
        Listeners.onMove(frame, () -> {
            settings.windowMaximised.set((frame.getExtendedState() & JFrame.MAXIMIZED_BOTH) == JFrame.MAXIMIZED_BOTH);
            Screens.remember(frame, settings.window);
        });
    }
}
