package lamplight.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Brings along what earlier releases kept in Windows' roaming profile and now belongs in the local one. It never
 * replaces a file, and whatever cannot be moved stays where it is until the next start.
 */
public final class DataMigration {
    private static final Logger LOG = Logger.getLogger(DataMigration.class.getName());

    private DataMigration() {}

    public static void run(DataFolder data) {
        DataFolder former = new DataFolder(data.root());
        List<Function<DataFolder, Path>> parts = List.of(
                DataFolder::recovery, DataFolder::tabs, DataFolder::plays, DataFolder::versions, DataFolder::log);
        if (data.local().equals(data.root()) || parts.stream().noneMatch(part -> Files.exists(part.apply(former)))) {
            return;
        }
        try (SingleInstance earlierRelease = new SingleInstance(former)) {
            // If its window is open, its recovery files were not left by a crash.
            if (earlierRelease.claim()) {
                parts.forEach(part -> move(part.apply(former), part.apply(data)));
            }
        } catch (IOException e) {
            LOG.log(Level.WARNING, "The former data folder's lock could not be released", e);
        }
    }

    private static void move(Path from, Path to) {
        try {
            if (Files.isDirectory(from)) {
                Folders.names(from).forEach(name -> move(from.resolve(name), to.resolve(name)));
                if (Folders.names(from).isEmpty()) {
                    Files.delete(from);
                }
            } else if (Files.exists(from)) {
                moveFile(from, to);
            }
        } catch (IOException e) {
            LOG.log(Level.WARNING, from + " could not be moved to the local profile", e);
        }
    }

    private static void moveFile(Path from, Path to) throws IOException {
        if (!Files.exists(to)) {
            Files.createDirectories(requireNonNull(to.getParent()));
            try {
                Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (AtomicMoveNotSupportedException onAnotherDisk) {
                SafeWriter.write(to, Files.readAllBytes(from));
                Files.setLastModifiedTime(to, Files.getLastModifiedTime(from));
            }
        }
        if (Files.mismatch(from, to) < 0) {
            Files.delete(from);
        }
    }
}
