package lamplight.ide.ui;

import java.awt.Component;
import java.awt.Point;
import java.awt.Window;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.HierarchyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.function.Consumer;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.Document;

/** Listens to components, with a lambda where Swing asks for a class. */
public final class Listeners {
    private Listeners() {}

    /** Runs the work whenever a component comes into view. */
    public static void onShow(Component component, Runnable work) {
        component.addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0 && component.isShowing()) {
                work.run();
            }
        });
    }

    public static void onEdit(Document document, Runnable work) {
        document.addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                work.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                work.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }

    /** Listens for the left button going down. */
    public static void onPress(Component component, Consumer<MouseEvent> work) {
        component.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                if (SwingUtilities.isLeftMouseButton(event) && !event.isPopupTrigger()) {
                    work.accept(event);
                }
            }
        });
    }

    /** Listens for the click that asks for a menu, which differs from system to system. */
    public static void onContextMenu(Component component, Consumer<Point> work) {
        component.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                mouseReleased(event);
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                if (event.isPopupTrigger()) {
                    work.accept(event.getPoint());
                }
            }
        });
    }

    public static void onClose(Window window, Runnable work) {
        window.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                work.run();
            }
        });
    }

    public static void onResize(Component component, Runnable work) {
        component.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                work.run();
            }
        });
    }

    /** Runs the work whenever a window is moved or resized. */
    public static void onMove(JFrame frame, Runnable work) {
        frame.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentMoved(ComponentEvent event) {
                work.run();
            }

            @Override
            public void componentResized(ComponentEvent event) {
                work.run();
            }
        });
    }

    public static void onFocus(Component component, Runnable work) {
        component.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                work.run();
            }
        });
    }
}
