package lamplight.testing;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import lamplight.tasks.Delay;
import lamplight.tasks.EventLoop;

/** An event loop that runs only when a test asks it to, and in which no delay takes any time. */
public final class ManualLoop implements EventLoop {
    private final BlockingQueue<Runnable> posted = new LinkedBlockingQueue<>();

    @Override
    public void post(Runnable work) {
        posted.add(work);
    }

    @Override
    public Delay delay(int milliseconds, Runnable work) {
        return new Delay() {
            private boolean pending;

            @Override
            public void restart() {
                if (!pending) {
                    pending = true;
                    post(() -> {
                        pending = false;
                        work.run();
                    });
                }
            }

            @Override
            public boolean isPending() {
                return pending;
            }
        };
    }

    public void runUntil(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            requireNonNull(posted.poll(30, TimeUnit.SECONDS), "It never came about")
                    .run();
        }
    }
}
