package lamplight.ide.layout;

import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.SwingUtilities;
import lamplight.ide.ui.Palette;

/** Moves a panel whose tab is dragged to a side of the window, or out of it. The side that it would go to is shaded. */
final class TabDrag extends MouseAdapter {
    /** As proportions of the workbench. */
    private static final Map<Place, Rectangle2D> TARGETS = Map.of(
            Place.LEFT, new Rectangle2D.Double(0, 0, 0.22, 0.5),
            Place.LOWER_LEFT, new Rectangle2D.Double(0, 0.5, 0.22, 0.5),
            Place.BOTTOM, new Rectangle2D.Double(0.22, 0.68, 0.42, 0.32),
            Place.RIGHT, new Rectangle2D.Double(0.64, 0, 0.36, 0.5),
            Place.LOWER_RIGHT, new Rectangle2D.Double(0.64, 0.5, 0.36, 0.5));

    private final PanelGroup group;
    private final JComponent workbench;
    private final LayoutSettings settings;
    private final BiConsumer<PanelId, Place> mover;
    private final Shade shade = new Shade();
    private Optional<PanelId> dragged = Optional.empty();

    private TabDrag(PanelGroup group, JComponent workbench, LayoutSettings settings, BiConsumer<PanelId, Place> mover) {
        this.group = group;
        this.workbench = workbench;
        this.settings = settings;
        this.mover = mover;
    }

    static void install(
            PanelGroup group, JComponent workbench, LayoutSettings settings, BiConsumer<PanelId, Place> mover) {
        TabDrag drag = new TabDrag(group, workbench, settings, mover);
        group.addMouseListener(drag);
        group.addMouseMotionListener(drag);
    }

    @Override
    public void mousePressed(MouseEvent event) {
        dragged = group.tabAt(event.getPoint()).filter(panel -> SwingUtilities.isLeftMouseButton(event));
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        clearShade();
        dragged.flatMap(panel -> targetOf(event)).filter(Place.SIDES::contains).ifPresent(side -> {
            JLayeredPane layers = workbench.getRootPane().getLayeredPane();

            shade.setBounds(SwingUtilities.convertRectangle(workbench, boundsOf(side), layers));
            layers.add(shade, JLayeredPane.DRAG_LAYER);
        });
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        clearShade();
        dragged.ifPresent(panel -> targetOf(event).ifPresent(place -> {
            if (place == Place.WINDOW) {
                settings.windowOf(panel).set(PanelWindow.boundsAt(event.getLocationOnScreen()));
            }
            mover.accept(panel, place);
        }));
        dragged = Optional.empty();
    }

    private void clearShade() {
        workbench.getRootPane().getLayeredPane().remove(shade);
        workbench.repaint();
    }

    /** A drag that has not left the row of tabs is taken for a click. */
    private Optional<Place> targetOf(MouseEvent event) {
        if (group.contains(event.getPoint())
                && event.getY() < group.getSelectedComponent().getY()) {
            return Optional.empty();
        }
        Point pointer = event.getLocationOnScreen();
        Window main = SwingUtilities.getWindowAncestor(workbench);
        boolean isDocked = main.isAncestorOf(group);
        if (isDocked && !main.getBounds().contains(pointer)) {
            return Optional.of(Place.WINDOW);
        }
        if (!isDocked && group.contains(event.getPoint())) {
            return Optional.empty();
        }
        SwingUtilities.convertPointFromScreen(pointer, workbench);
        return Place.SIDES.stream()
                .filter(side -> boundsOf(side).contains(pointer))
                .findFirst();
    }

    private Rectangle boundsOf(Place side) {
        return AffineTransform.getScaleInstance(workbench.getWidth(), workbench.getHeight())
                .createTransformedShape(TARGETS.get(side))
                .getBounds();
    }

    private static final class Shade extends JComponent {
        @Override
        protected void paintComponent(Graphics graphics) {
            graphics.setColor(Palette.ACCENT.faded(0.25));
            graphics.fillRect(0, 0, getWidth(), getHeight());
        }
    }
}
