package lamplight.tasks;

/** The one thread that owns the state of the open games. In the window it is Swing's event thread. */
public interface EventLoop {
    /** Runs the work on that thread. Any thread may ask. */
    void post(Runnable work);

    Delay delay(int milliseconds, Runnable work);
}
