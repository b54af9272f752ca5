package lamplight.ide;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.swing.SwingUtilities;
import lamplight.files.DataFolder;
import lamplight.files.DataMigration;
import lamplight.files.PropertiesFile;
import lamplight.files.SingleInstance;
import lamplight.ide.play.Plugin;
import lamplight.ide.settings.Settings;
import lamplight.ide.settings.SystemTheme;
import lamplight.ide.settings.ThemeFollower;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.SystemBrowser;
import lamplight.ide.ui.Theme;

/** Opens the IDE, and returns when it has closed or has handed its files to one that is running. */
public final class Launcher {
    private Launcher() {}

    /** Returns false if there is no display. */
    public static boolean run(List<Plugin> plugins, List<Path> files) {
        // A Mac reads these once, when AWT starts.
        System.setProperty("apple.laf.useScreenMenuBar", "true");
        System.setProperty("apple.awt.application.name", "Lamplight");
        System.setProperty("apple.awt.application.appearance", "system");
        if (!hasDisplay()) {
            return false;
        }
        DataFolder data = DataFolder.ofUser();
        try (SingleInstance instance = new SingleInstance(data)) {
            boolean isFirst = instance.claim();
            if (isFirst) {
                DataMigration.run(data);
            }
            if (isFirst || !instance.handOver(files)) {
                Ide ide = start(plugins, data, files, isFirst);
                if (isFirst) {
                    instance.listen(wanted -> SwingUtilities.invokeLater(() -> ide.receive(wanted)));
                }
                ide.awaitClose();
            }
        } catch (ExecutionException | IOException e) {
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return true;
    }

    private static Ide start(List<Plugin> plugins, DataFolder data, List<Path> files, boolean isFirst)
            throws InterruptedException, ExecutionException {
        Settings settings = new Settings(PropertiesFile.read(data.settings()));
        ThemeFollower theme = new ThemeFollower(settings.theme, SystemTheme::ask);
        FutureTask<Ide> start = new FutureTask<>(() -> {
            Theme.install();
            theme.apply();
            Ide ide = new Ide(plugins, data, settings, new SystemBrowser());
            theme.followUntilClosed(ide.frame());
            Thread.setDefaultUncaughtExceptionHandler(ide.newErrorHandler());
            Runtime.getRuntime().addShutdownHook(ide.newShutdownHook());
            if (SystemInfo.isMacOS) {
                ide.joinDesktop();
            }
            ide.show(files, isFirst);
            return ide;
        });
        SwingUtilities.invokeLater(start);
        Icons.preload();
        return start.get();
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
