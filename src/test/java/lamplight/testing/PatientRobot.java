package lamplight.testing;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.ComponentFinder;
import org.assertj.swing.core.Robot;
import org.assertj.swing.exception.ComponentLookupException;
import org.assertj.swing.timing.Pause;

/** A robot whose every look-up waits for its component, because panels are built when first shown. */
public final class PatientRobot {
    public static final long TIMEOUT_MILLISECONDS = Long.getLong("patience", 30_000);
    private static final int POLL_MILLISECONDS = 10;

    private PatientRobot() {}

    /** Every fixture finds its parts through its robot's finder, so the waiting is put there. */
    public static Robot create() {
        Robot robot = BasicRobot.robotWithNewAwtHierarchy();
        ComponentFinder finder = imitate(
                ComponentFinder.class,
                (proxy, method, arguments) ->
                        retryOn(ComponentLookupException.class, () -> call(robot.finder(), method, arguments)));
        return imitate(
                Robot.class,
                (proxy, method, arguments) ->
                        method.getName().equals("finder") ? finder : call(robot, method, arguments));
    }

    /** The event thread gets one try, since nothing can change while it waits. */
    public static <T> T retryOn(Class<? extends Throwable> notYet, Supplier<T> attempt) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(TIMEOUT_MILLISECONDS);
        while (true) {
            try {
                return attempt.get();
            } catch (RuntimeException | AssertionError failure) {
                if (!notYet.isInstance(failure)
                        || SwingUtilities.isEventDispatchThread()
                        || System.nanoTime() - deadline > 0) {
                    throw failure;
                }
                Pause.pause(POLL_MILLISECONDS);
            }
        }
    }

    private static <T> T imitate(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Object call(Object target, Method method, Object[] arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
