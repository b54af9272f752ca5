package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets a second launch hand its files to the window that is running. The first holds a lock, which dies with it, and
 * the second leaves a note in the data folder.
 */
public final class SingleInstance implements AutoCloseable {
    private static final String SIGNATURE = "Lamplight open, format 1";
    private static final String EXTENSION = ".open";
    private static final int POLL_MILLISECONDS = 150;
    private static final int MOST_POLLS = 60;

    private final Path folder;
    private final ScheduledExecutorService listener = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "lamplight-launches");
        thread.setDaemon(true);
        return thread;
    });
    private @Nullable FileChannel lock;

    public SingleInstance(DataFolder data) {
        folder = data.launch();
    }

    /** Returns false if another window is running. Where locks do not work, every window is taken to be the only one. */
    public boolean claim() {
        try {
            Files.createDirectories(folder);
            lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    /** Returns whether the running window took the files. */
    public boolean handOver(List<Path> files) throws InterruptedException {
        Path note = folder.resolve(UUID.randomUUID() + EXTENSION);
        String text = Stream.concat(
                        Stream.of(SIGNATURE),
                        files.stream().map(file -> file.toAbsolutePath().toUri().toString()))
                .collect(joining("\n"));
        try {
            SafeWriter.write(note, text.getBytes(UTF_8));
            for (int polls = 0; polls < MOST_POLLS && Files.exists(note); polls++) {
                Thread.sleep(POLL_MILLISECONDS);
            }
            return !Files.deleteIfExists(note);
        } catch (IOException e) {
            return false;
        }
    }

    /** Hands each later launch's files to a listener, on a thread of its own. */
    @SuppressWarnings("FutureReturnValueIgnored") // Closing this ends the task.
    public void listen(Consumer<List<Path>> open) {
        listener.scheduleWithFixedDelay(
                () -> Folders.list(folder, EXTENSION).forEach(note -> take(note).ifPresent(open)),
                0,
                POLL_MILLISECONDS,
                TimeUnit.MILLISECONDS);
    }

    private static Optional<List<Path>> take(Path note) {
        try {
            String text = new String(Files.readAllBytes(note), UTF_8);
            Files.delete(note);
            return Optional.of(
                    text.lines().skip(1).map(URI::create).map(Path::of).toList());
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        listener.shutdown();
        if (lock != null) {
            lock.close();
        }
    }
}
