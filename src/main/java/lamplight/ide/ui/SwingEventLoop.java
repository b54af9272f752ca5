package lamplight.ide.ui;

import javax.swing.SwingUtilities;
import javax.swing.Timer;
import lamplight.tasks.Delay;
import lamplight.tasks.EventLoop;

/** Swing's event thread, for the code that must not know Swing. */
public final class SwingEventLoop implements EventLoop {
    @Override
    public void post(Runnable work) {
        SwingUtilities.invokeLater(work);
    }

    @Override
    public Delay delay(int milliseconds, Runnable work) {
        Timer timer = Widgets.delayed(milliseconds, work);
        return new Delay() {
            @Override
            public void restart() {
                timer.restart();
            }

            @Override
            public boolean isPending() {
                return timer.isRunning();
            }
        };
    }
}
