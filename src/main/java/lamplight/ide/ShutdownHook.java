package lamplight.ide;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.SwingUtilities;
import lamplight.tasks.Worker;

/**
 * Gives the window a last moment when the program is told to end, as it is at logout.
 *
 * @param store what the event thread is to do, which must close the writers
 */
record ShutdownHook(Runnable store, List<Worker> writers) {
    private static final int TIMEOUT_SECONDS = 5;
    private static final Logger LOG = Logger.getLogger(ShutdownHook.class.getName());

    Thread thread() {
        return new Thread(this::run, "lamplight-shutdown");
    }

    private void run() {
        try {
            if (!writers.stream().allMatch(Worker::isClosed)) {
                CompletableFuture.runAsync(store, SwingUtilities::invokeLater).get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
            }
            for (Worker writer : writers) {
                writer.awaitEnd();
            }
        } catch (ExecutionException | TimeoutException e) {
            LOG.log(Level.WARNING, "The last changes could not be stored", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
