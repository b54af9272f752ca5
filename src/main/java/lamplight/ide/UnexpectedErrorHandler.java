package lamplight.ide;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import lamplight.files.DataFolder;
import lamplight.files.Product;
import lamplight.ide.documents.RecoveryWriter;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.tasks.Worker;
import lamplight.text.Wording;

/** Deals with the exceptions that nobody expected: each is logged, the work is made safe, and the author is told once. */
final class UnexpectedErrorHandler implements Thread.UncaughtExceptionHandler {
    private static final long LARGEST_LOG = 1 << 20;
    private static final int LARGE_TEXT_CHARACTERS = 1_000_000;

    private final Worker recoveryWorker;
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final DataFolder data;
    private final RecoveryWriter recovery;
    private final Set<String> seen = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean reporting = new AtomicBoolean();

    UnexpectedErrorHandler(
            Worker recoveryWorker, Workspace workspace, Dialogs dialogs, DataFolder data, RecoveryWriter recovery) {
        this.recoveryWorker = recoveryWorker;
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.data = data;
        this.recovery = recovery;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        boolean isNew = seen.add(failure.getClass() + " "
                + Arrays.stream(failure.getStackTrace()).findFirst());
        if (isNew) {
            logLater(thread, failure);
        }
        recoveryWorker.deliver(() -> {
            boolean outOfMemory = failure instanceof OutOfMemoryError;
            List<OpenDocument> paused = outOfMemory ? pauseLargeTexts() : List.of();
            if (isNew || !paused.isEmpty()) {
                recovery.flush();
                report(outOfMemory ? describeOutOfMemory(paused) : "Something went wrong inside Lamplight.");
            }
        });
    }

    /** Frees memory: stops checking the games of the large texts. Returns those newly stopped. */
    private List<OpenDocument> pauseLargeTexts() {
        List<OpenDocument> large = workspace.documents().stream()
                .filter(document -> document.content().getLength() > LARGE_TEXT_CHARACTERS)
                .filter(document -> !workspace.gameOf(document).scheduler().isPaused())
                .toList();
        large.forEach(document -> workspace.gameOf(document).scheduler().pause());
        return large;
    }

    private static String describeOutOfMemory(List<OpenDocument> paused) {
        if (paused.isEmpty()) {
            return "Lamplight ran out of memory.";
        }
        String titles = Wording.list(paused.stream().map(OpenDocument::title).toList(), "and");
        return "Lamplight ran out of memory, and has stopped checking " + titles + " until you press Run.";
    }

    private void report(String what) {
        if (!reporting.getAndSet(true)) {
            dialogs.error(
                    "Unexpected Problem",
                    what
                            + " Your text is still in the editor, and you can save it as usual.\n\nThe details are in "
                            + data.log());
            reporting.set(false);
        }
    }

    private void logLater(Thread thread, Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        recoveryWorker.execute(() -> log(
                Instant.now() + ", Lamplight " + Product.version() + ", " + thread.getName() + "\n" + trace + "\n"));
    }

    private void log(String entry) {
        Path log = data.log();
        try {
            Files.createDirectories(data.local());
            boolean full = Files.exists(log) && Files.size(log) > LARGEST_LOG;
            Files.writeString(
                    log,
                    entry,
                    StandardOpenOption.CREATE,
                    full ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND);
        } catch (IOException e) {
            System.err.print(entry);
        }
    }
}
