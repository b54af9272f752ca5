package lamplight.project.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lamplight.files.FileCache;
import lamplight.language.Analyser;
import lamplight.language.Analysis;
import lamplight.language.Cancellation;
import lamplight.language.SourceLoader;
import lamplight.tasks.Delay;
import lamplight.tasks.EventLoop;
import lamplight.tasks.Property;
import lamplight.tasks.Signal;
import lamplight.tasks.Worker;
import lamplight.text.UnreadableException;

/** Keeps one game's analysis up to date: edit, snapshot, work in the background, and cancel what is stale. */
public final class AnalysisScheduler {
    /** Long enough to skip the middle of a burst of keys, and short enough not to be felt. */
    private static final int QUIET_MILLISECONDS = 40;

    private final Supplier<MainFile> main;
    private final Supplier<TextSnapshot> texts;
    private final Worker worker;
    private final Delay quiet;
    private final Property<Optional<Analysis>> analysis = new Property<>(Optional.empty());
    private final Signal<String> failures = new Signal<>();
    private final Deque<Consumer<Analysis>> waiters = new ArrayDeque<>();
    private final AtomicInteger version = new AtomicInteger();
    private Analyser analyser;
    private FileCache files = new FileCache();
    private boolean stale;
    private boolean running;
    private boolean paused;

    public AnalysisScheduler(Supplier<MainFile> main, Supplier<TextSnapshot> texts, Worker worker, EventLoop loop) {
        this.main = main;
        this.texts = texts;
        this.worker = worker;
        this.quiet = loop.delay(QUIET_MILLISECONDS, this::proceed);
        this.analyser = main.get().language().newAnalyser();
    }

    /** Says that one of the game's files has changed, or may have. */
    public void invalidate() {
        version.incrementAndGet();
        stale = true;
        quiet.restart();
    }

    /** Runs the work with an analysis of the text as it stands: at once if there is one, or else when it arrives. */
    public void whenCurrent(Consumer<Analysis> work) {
        if (!paused) {
            waiters.add(work);
            proceed();
        }
    }

    /** Frees memory: forgets the analysis, and makes no more until it is resumed. */
    public void pause() {
        paused = true;
        version.incrementAndGet();
        waiters.clear();
        analyser = main.get().language().newAnalyser();
        files = new FileCache();
        analysis.set(Optional.empty());
    }

    public void resume() {
        if (paused) {
            paused = false;
            invalidate();
        }
    }

    public boolean isPaused() {
        return paused;
    }

    private void proceed() {
        // A waiter may edit the text, and the rest must then wait again.
        while (!running && !stale && !waiters.isEmpty()) {
            Consumer<Analysis> waiter = waiters.remove();
            analysis.get().ifPresent(waiter);
        }
        if (stale && !running && !paused) {
            start();
        }
    }

    private void start() {
        MainFile file = main.get();
        TextSnapshot snapshot = texts.get();
        Analyser current = analyser;
        SourceLoader loader = snapshot.loaderFor(file, files);
        int started = version.get();
        stale = false;
        running = true;
        worker.execute(
                () -> analyse(current, file, snapshot, loader, () -> version.get() != started || worker.isClosed()));
    }

    private void analyse(
            Analyser current, MainFile file, TextSnapshot snapshot, SourceLoader loader, Cancellation cancellation) {
        try {
            Analysis result = current.analyse(snapshot.read(file, loader), loader, cancellation);
            deliver(cancellation, () -> analysis.set(Optional.of(result)));
        } catch (UnreadableException e) {
            deliver(cancellation, () -> failures.send(e.getMessage()));
        } catch (CancellationException overtaken) {
            // The edit that overtook it has asked for another.
        } finally {
            worker.deliver(this::finish);
        }
    }

    private void deliver(Cancellation cancellation, Runnable outcome) {
        worker.deliver(() -> {
            if (!cancellation.isCancelled()) {
                outcome.run();
            }
        });
    }

    private void finish() {
        running = false;
        if (!quiet.isPending() || !waiters.isEmpty()) {
            proceed();
        }
    }

    /** The latest analysis, which may be of an older text. */
    public Property<Optional<Analysis>> analysis() {
        return analysis;
    }

    /** Why the main file could not be read, each time that it could not. */
    public Signal<String> failures() {
        return failures;
    }
}
