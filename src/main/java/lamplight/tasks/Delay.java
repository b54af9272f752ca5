package lamplight.tasks;

/** Work that is done once, a while after it was last asked for. */
public interface Delay {
    void restart();

    boolean isPending();
}
