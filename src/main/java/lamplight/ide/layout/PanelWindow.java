package lamplight.ide.layout;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import javax.swing.JFrame;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Screens;
import lamplight.tasks.Property;

/** A panel's own window. It is a frame, because a Mac keeps a dialog on its owner's screen. Closing it hides the panel. */
final class PanelWindow extends JFrame {
    private static final Dimension SMALLEST_SIZE = new Dimension(340, 260);
    private static final Dimension USUAL_SIZE = new Dimension(560, 600);

    final PanelGroup group;

    PanelWindow(PanelId panel, PanelGroup group, LayoutSettings settings, Window main) {
        super(panel.title() + " – Lamplight");
        this.group = group;
        setIconImages(main.getIconImages());
        setContentPane(group);

        setMinimumSize(UIScale.scale(SMALLEST_SIZE));
        Property<Rectangle> bounds = settings.windowOf(panel);
        Screens.place(this, bounds.get(), USUAL_SIZE, main);
        Listeners.onMove(this, () -> Screens.remember(this, bounds));
        setDefaultCloseOperation(DO_NOTHING_ON_CLOSE);
        addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                settings.change(now -> now.hide(panel));
            }
        });
    }

    static Rectangle boundsAt(Point corner) {
        return new Rectangle(corner, UIScale.scale(USUAL_SIZE));
    }

    void toggleMaximised() {
        setExtendedState(getExtendedState() == MAXIMIZED_BOTH ? NORMAL : MAXIMIZED_BOTH);
    }
}
