package lamplight.tasks;

import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lamplight.files.FileFailures;
import lamplight.text.UnreadableException;

/** A background thread that runs tasks in order, and hands each outcome to the event thread. */
public final class Worker implements AutoCloseable {
    private static final int TIMEOUT_SECONDS = 10;

    /** Work that can fail in a way that the author should hear of. */
    public interface Task<T> {
        T run() throws UnreadableException, IOException;
    }

    /** The same, for work that has no result. */
    public interface Job {
        void run() throws UnreadableException, IOException;
    }

    private final ExecutorService executor;
    private final EventLoop loop;
    private volatile boolean closed;

    public Worker(String name, EventLoop loop) {
        this.loop = loop;
        executor = Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, "lamplight-" + name);
            thread.setDaemon(true);
            return thread;
        });
    }

    public void execute(Runnable work) {
        if (!closed) {
            executor.execute(work);
        }
    }

    public <T> void compute(Supplier<T> work, Consumer<T> done) {
        execute(() -> {
            T result = work.get();
            deliver(() -> done.accept(result));
        });
    }

    /** A failure is described by a whole sentence if it is a game's, and by a clause if it is the file system's. */
    public <T> void attempt(Task<T> work, Consumer<T> done, Consumer<String> failed) {
        execute(() -> {
            try {
                T result = work.run();
                deliver(() -> done.accept(result));
            } catch (UnreadableException e) {
                deliver(() -> failed.accept(e.getMessage()));
            } catch (IOException e) {
                deliver(() -> failed.accept(FileFailures.reason(e)));
            }
        });
    }

    public void perform(Job work, Runnable done, Consumer<String> failed) {
        attempt(
                () -> {
                    work.run();
                    return work;
                },
                finished -> done.run(),
                failed);
    }

    /** Runs something on the event thread, after the outcomes of the tasks that have been given so far. */
    public void afterEarlierTasks(Runnable work) {
        execute(() -> deliver(work));
    }

    /** Runs something on the event thread, unless this has been closed by then. */
    public void deliver(Runnable outcome) {
        loop.post(() -> {
            if (!closed) {
                outcome.run();
            }
        });
    }

    public boolean isClosed() {
        return closed;
    }

    /** Takes no more tasks. Those already given still run. */
    @Override
    public void close() {
        closed = true;
        executor.shutdown();
    }

    /** Waits, after closing, for the last tasks. */
    public void awaitEnd() throws InterruptedException {
        executor.awaitTermination(TIMEOUT_SECONDS, TimeUnit.SECONDS);
    }
}
