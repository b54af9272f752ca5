package lamplight.ide.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Arrays;
import java.util.Optional;
import javax.swing.JFrame;
import lamplight.ide.settings.Settings;

/** Puts the window where it was left, unless that is no longer on a screen. */
public final class WindowPlacement extends ComponentAdapter {
    private static final Dimension USUAL_SIZE = new Dimension(1360, 840);
    private static final Dimension SMALLEST_SIZE = new Dimension(760, 480);

    private final JFrame frame;
    private final Settings settings;

    private WindowPlacement(JFrame frame, Settings settings) {
        this.frame = frame;
        this.settings = settings;
    }

    public static void install(JFrame frame, Settings settings) {
        frame.setMinimumSize(SMALLEST_SIZE);
        GraphicsEnvironment screens = GraphicsEnvironment.getLocalGraphicsEnvironment();
        Rectangle left = settings.window.get();
        Optional<Rectangle> screen = Arrays.stream(screens.getScreenDevices())
                .map(device -> device.getDefaultConfiguration().getBounds())
                .filter(bounds -> !left.isEmpty() && bounds.contains(left.getCenterX(), left.y + 10))
                .findFirst();
        if (screen.isPresent()) {
            frame.setBounds(left.intersection(screen.get()));
        } else {
            Rectangle space = screens.getMaximumWindowBounds();
            Dimension size = UIScale.scale(USUAL_SIZE);
            frame.setSize(Math.min(size.width, space.width), Math.min(size.height, space.height));
            frame.setLocationRelativeTo(null);
        }
        if (settings.windowMaximised.get()) {
            frame.setExtendedState(JFrame.MAXIMIZED_BOTH);
        }
        frame.addComponentListener(new WindowPlacement(frame, settings));
    }

    @Override
    public void componentMoved(ComponentEvent event) {
        settings.windowMaximised.set((frame.getExtendedState() & JFrame.MAXIMIZED_BOTH) == JFrame.MAXIMIZED_BOTH);
        if (frame.getExtendedState() == JFrame.NORMAL) {
            settings.window.set(frame.getBounds());
        }
    }

    @Override
    public void componentResized(ComponentEvent event) {
        componentMoved(event);
    }
}
