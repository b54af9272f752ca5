package lamplight.ide;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.swing.SwingUtilities;
import lamplight.files.DataFolder;
import lamplight.files.SettingsFile;
import lamplight.ide.settings.Settings;
import lamplight.ide.ui.Look;

/** Opens the IDE, and returns when it has closed. */
public final class Launcher {
    private Launcher() {}

    /** Returns false if there is no display. */
    public static boolean run(List<Plugin> plugins, List<Path> files) {
        if (!hasDisplay()) {
            return false;
        }
        DataFolder data = DataFolder.ofUser();
        Settings settings = new Settings(SettingsFile.read(data.settings()));
        FutureTask<Ide> start = new FutureTask<>(() -> {
            Look.install();
            settings.look.watch(Look::apply);
            Ide ide = new Ide(plugins, data, settings);
            ide.show(files);
            return ide;
        });
        SwingUtilities.invokeLater(start);
        try {
            start.get().awaitClose();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return true;
    }

    private static boolean hasDisplay() {
        try {
            return !GraphicsEnvironment.isHeadless()
                    && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
        } catch (AWTError | UnsatisfiedLinkError e) {
            return false;
        }
    }
}
