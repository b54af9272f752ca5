package installer.tasks;

import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Container;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lamplight.Main;
import lamplight.ide.editor.CodeArea;
import lamplight.ide.ui.Widgets;

/** Opens the window on two samples and types in them, so that Java can note what that loads. */
public final class WindowTraining {
    /** Time enough for the analysis, the spelling and the map, even while Java is taking notes. */
    private static final int SETTLING_MILLISECONDS = 3000;

    private WindowTraining() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        if (GraphicsEnvironment.isHeadless()) {
            System.err.println(
                    "With neither a display nor Xvfb to train on, this package's window will open more slowly.");
            WindowClasses.load();
            return;
        }
        Toolkit.getDefaultToolkit().addAWTEventListener(WindowTraining::onWindowEvent, AWTEvent.WINDOW_EVENT_MASK);
        Main.main(new String[] {
            CommandTraining.copySample("last-keeper.sck", folder).toString(),
            CommandTraining.copySample("moon-is-late.gru", folder).toString()
        });
    }

    private static void onWindowEvent(AWTEvent event) {
        if (event.getID() == WindowEvent.WINDOW_OPENED && event.getSource() instanceof Frame frame) {
            later(() -> {
                typeInEditors(frame);
                later(() -> new Thread(() -> System.exit(0)).start());
            });
        }
    }

    private static void typeInEditors(Container container) {
        for (Component each : container.getComponents()) {
            if (each instanceof CodeArea area) {
                KeyEvent key = new KeyEvent(area, KeyEvent.KEY_TYPED, 0, 0, KeyEvent.VK_UNDEFINED, 'x');
                KeyboardFocusManager.getCurrentKeyboardFocusManager().redispatchEvent(area, key);
            } else if (each instanceof Container inner) {
                typeInEditors(inner);
            }
        }
    }

    private static void later(Runnable work) {
        Widgets.delayed(SETTLING_MILLISECONDS, work).start();
    }
}
