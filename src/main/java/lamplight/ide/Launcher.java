package lamplight.ide;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import lamplight.files.DataFolder;
import lamplight.files.DataMigration;
import lamplight.files.PropertiesFile;
import lamplight.files.SingleInstance;
import lamplight.ide.play.Plugin;
import lamplight.ide.settings.Settings;
import lamplight.ide.settings.SystemTheme;
import lamplight.ide.settings.ThemeFollower;
import lamplight.ide.ui.Browser;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.SystemBrowser;
import lamplight.ide.ui.Theme;

/** Opens the IDE, and returns when it has closed or has handed its files to one that is running. */
public record Launcher(List<Plugin> plugins, DataFolder data, Supplier<Theme> systemTheme, Browser browser) {
    public static Launcher of(List<Plugin> plugins, DataFolder data) {
        return new Launcher(plugins, data, SystemTheme::ask, new SystemBrowser());
    }

    /** Returns false if there is no display. */
    public boolean run(List<Path> files) {
        Settings settings = new Settings(PropertiesFile.read(data.settings()));
        // A Mac reads these once, when AWT starts.
        System.setProperty("apple.laf.useScreenMenuBar", "true");
        System.setProperty("apple.awt.application.name", "Lamplight");
        System.setProperty(
                "apple.awt.application.appearance", settings.theme.get().macAppearance());
        if (!hasDisplay()) {
            return false;
        }
        try (SingleInstance instance = new SingleInstance(data)) {
            boolean isFirst = instance.claim();
            if (isFirst) {
                DataMigration.run(data);
            }
            if (isFirst || !instance.handOver(files)) {
                Ide ide = start(settings, files, isFirst);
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

    private Ide start(Settings settings, List<Path> files, boolean isFirst)
            throws InterruptedException, ExecutionException {
        SwingUtilities.invokeLater(Theme::install);
        ThemeFollower theme = new ThemeFollower(settings.theme, systemTheme);
        FutureTask<Ide> start = new FutureTask<>(() -> {
            theme.apply();
            Ide ide = new Ide(plugins, data, settings, browser);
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
