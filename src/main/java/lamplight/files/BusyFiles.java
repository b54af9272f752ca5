package lamplight.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Renames and deletes files that a virus scanner or a sync client may be holding for a moment, as Windows lets it. */
public final class BusyFiles {
    /** The pauses double, and come to two seconds. */
    private static final int MOST_PAUSES = 11;

    interface Change {
        void make() throws IOException;
    }

    private BusyFiles() {}

    public static void move(Path from, Path to, CopyOption... options) throws IOException {
        retry(() -> Files.move(from, to, options), BusyFiles::sleep);
    }

    public static void deleteIfExists(Path file) throws IOException {
        retry(() -> Files.deleteIfExists(file), BusyFiles::sleep);
    }

    static void retry(Change change, Consumer<Duration> pause) throws IOException {
        for (int pauses = 0; ; pauses++) {
            try {
                change.make();
                return;
            } catch (FileSystemException failure) {
                if (pauses == MOST_PAUSES || !mayPass(failure)) {
                    throw failure;
                }
                pause.accept(Duration.ofMillis(1L << pauses));
            }
        }
    }

    /** A file in use is reported as denied, or as a failure of no particular kind in the system's language. */
    private static boolean mayPass(FileSystemException failure) {
        return failure instanceof AccessDeniedException || failure.getClass() == FileSystemException.class;
    }

    private static void sleep(Duration pause) {
        LockSupport.parkNanos(pause.toNanos());
    }
}
