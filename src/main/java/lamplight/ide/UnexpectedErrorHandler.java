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
import lamplight.files.Product;
import lamplight.ide.documents.Recovery;
import lamplight.ide.workspace.OpenDocument;
import lamplight.text.Wording;

/** Deals with the exceptions that nobody expected: each is logged, the work is made safe, and the author is told once. */
final class UnexpectedErrorHandler implements Thread.UncaughtExceptionHandler {
    private static final long LARGEST_LOG = 1 << 20;

    private final Shell shell;
    private final Recovery recovery;
    private final Set<String> seen = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean reporting = new AtomicBoolean();

    UnexpectedErrorHandler(Shell shell, Recovery recovery) {
        this.shell = shell;
        this.recovery = recovery;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        boolean isNew = seen.add(failure.getClass() + " "
                + Arrays.stream(failure.getStackTrace()).findFirst());
        if (isNew) {
            logLater(thread, failure);
        }
        shell.workers().recovery().deliver(() -> {
            boolean outOfMemory = failure instanceof OutOfMemoryError;
            List<OpenDocument> paused = outOfMemory ? shell.scheduler().pauseLargeTexts() : List.of();
            if (isNew || !paused.isEmpty()) {
                recovery.flush();
                report(outOfMemory ? describeOutOfMemory(paused) : "Something went wrong inside Lamplight.");
            }
        });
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
            shell.dialogs()
                    .error(
                            "Unexpected Problem",
                            what
                                    + " Your text is still in the editor, and you can save it as usual.\n\nThe details are in "
                                    + shell.data().log());
            reporting.set(false);
        }
    }

    private void logLater(Thread thread, Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        shell.workers()
                .recovery()
                .execute(() -> log(Instant.now() + ", Lamplight " + Product.version() + ", " + thread.getName() + "\n"
                        + trace + "\n"));
    }

    private void log(String entry) {
        Path log = shell.data().log();
        try {
            Files.createDirectories(shell.data().root());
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
