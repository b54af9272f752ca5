package lamplight.ide.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.Timer;
import lamplight.files.PropertiesFile;
import lamplight.ide.ui.Widgets;
import lamplight.tasks.Worker;

/** Writes the settings a moment after they stop changing. */
public final class SettingsWriter {
    private static final int QUIET_MILLISECONDS = 500;
    private static final Logger LOG = Logger.getLogger(SettingsWriter.class.getName());

    private final Path file;
    private final Worker disk;
    private final Timer quiet = Widgets.delayed(QUIET_MILLISECONDS, this::flush);
    private Optional<Map<String, String>> unwritten = Optional.empty();

    public SettingsWriter(Settings settings, Path file, Worker disk) {
        this.file = file;
        this.disk = disk;
        settings.changes().listen(values -> {
            unwritten = Optional.of(values);
            quiet.restart();
        });
    }

    public void flush() {
        unwritten.ifPresent(values -> disk.execute(() -> write(values)));
        unwritten = Optional.empty();
    }

    private void write(Map<String, String> values) {
        try {
            PropertiesFile.write(file, values);
        } catch (IOException e) {
            LOG.log(Level.WARNING, "The settings could not be written", e);
        }
    }
}
