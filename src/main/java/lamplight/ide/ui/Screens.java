package lamplight.ide.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import javax.swing.JFrame;
import lamplight.tasks.Property;
import org.jspecify.annotations.Nullable;

/** Puts a window where it was left, unless that is no longer on a screen. */
public final class Screens {
    /** A point so far below a window's top edge is in its title bar, which must be within reach. */
    private static final int TITLE_BAR = 10;

    private Screens() {}

    /** Otherwise it gets its usual size, in the middle of another window or of the screen. */
    public static void place(JFrame frame, Rectangle left, Dimension usualSize, @Nullable Window over) {
        GraphicsEnvironment screens = GraphicsEnvironment.getLocalGraphicsEnvironment();
        Optional<Rectangle> screen = Arrays.stream(screens.getScreenDevices())
                .map(device -> device.getDefaultConfiguration().getBounds())
                .filter(bounds -> !left.isEmpty() && bounds.intersects(left.x, left.y + TITLE_BAR, left.width, 1))
                .max(Comparator.comparingInt(bounds -> bounds.intersection(left).width));
        if (screen.isPresent()) {
            frame.setBounds(inside(screen.get(), left));
        } else {
            Rectangle space = screens.getMaximumWindowBounds();
            Dimension size = UIScale.scale(usualSize);
            frame.setSize(Math.min(size.width, space.width), Math.min(size.height, space.height));
            frame.setLocationRelativeTo(over);
        }
    }

    private static Rectangle inside(Rectangle screen, Rectangle window) {
        int width = Math.min(window.width, screen.width);
        int height = Math.min(window.height, screen.height);
        int x = Math.max(screen.x, Math.min(window.x, screen.x + screen.width - width));
        int y = Math.max(screen.y, Math.min(window.y, screen.y + screen.height - height));
        return new Rectangle(x, y, width, height);
    }

    public static void remember(JFrame frame, Property<Rectangle> bounds) {
        if (frame.getExtendedState() == JFrame.NORMAL) {
            bounds.set(frame.getBounds());
        }
    }
}
