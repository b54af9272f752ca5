package lamplight.ide.ui;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.AWTEvent;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.MouseEvent;
import javax.swing.SwingUtilities;

/** Makes the mouse's Back and Forward buttons work anywhere in Lamplight's windows. */
public record MouseSideButtons(FocusTracker focus, Command back, Command forward) implements AWTEventListener {
    /** On X11, 4 and 5 are the wheel going sideways. */
    public static final int BACK = SystemInfo.isLinux ? 6 : 4;

    public static final int FORWARD = BACK + 1;

    /** They are heard until the main window closes. */
    public void install() {
        Toolkit.getDefaultToolkit().addAWTEventListener(this, AWTEvent.MOUSE_EVENT_MASK);
        Listeners.onClose(focus.mainFrame(), () -> Toolkit.getDefaultToolkit().removeAWTEventListener(this));
    }

    @Override
    public void eventDispatched(AWTEvent event) {
        if (event instanceof MouseEvent press
                && press.getID() == MouseEvent.MOUSE_PRESSED
                && focus.isFollowed(press.getComponent())) {
            if (press.getButton() == BACK) {
                SwingUtilities.invokeLater(back::run);
            } else if (press.getButton() == FORWARD) {
                SwingUtilities.invokeLater(forward::run);
            }
        }
    }
}
