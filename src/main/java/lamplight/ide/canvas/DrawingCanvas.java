package lamplight.ide.canvas;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.Optional;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.Widgets;
import lamplight.map.Drawing;
import lamplight.map.Spot;
import org.jspecify.annotations.Nullable;

/** Shows part of a drawing, at any size, with the selected box ringed. */
public abstract class DrawingCanvas<S extends Spot> extends JComponent implements Accessible {
    static final double ZOOM_STEP = 1.25;

    private final Viewport viewport = new Viewport();
    private @Nullable TileCache tiles;
    private Drawing<S> drawing;

    /** Whether the view is still the one that was chosen for the author, and so is to be chosen again as things change. */
    private boolean automatic = true;

    protected DrawingCanvas(String name, Drawing<S> empty) {
        drawing = empty;
        Widgets.named(this, name);
        setOpaque(true);
        setFocusable(true);
        Listeners.onResize(this, this::resetView);
    }

    public abstract Optional<S> selectedSpot();

    /** Sets the viewport, for an author who has not moved it. */
    protected abstract void chooseView();

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessibleJComponent() {};
        }
        return accessibleContext;
    }

    public void show(Drawing<S> newDrawing) {
        drawing = newDrawing;
        updateView();
    }

    public Drawing<S> drawing() {
        return drawing;
    }

    public Viewport viewport() {
        return viewport;
    }

    /** Forgets that the author has moved the view. */
    public void resetView() {
        automatic = true;
        updateView();
    }

    private void updateView() {
        if (automatic && getWidth() > 0) {
            chooseView();
        }
        repaint();
    }

    void fit() {
        move(() -> viewport.fit(drawing.bounds(), getSize()));
    }

    void zoom(double factor) {
        move(() -> viewport.zoom(factor, new Point(getWidth() / 2, getHeight() / 2)));
    }

    /** Changes the view at the author's wish. */
    void move(Runnable change) {
        automatic = false;
        change.run();
        repaint();
    }

    protected boolean isInView(S spot) {
        return new Rectangle(getSize()).contains(viewport.toPanel(spot.box()));
    }

    /** The box at a point, or within so many pixels of it. */
    public Optional<S> spotAt(Point point, int reach) {
        Point2D at = viewport.toDrawing(point);
        double slack = (reach + 0.5) / viewport.scale();
        return drawing.spots().stream()
                .filter(spot -> spot.box().intersects(at.getX() - slack, at.getY() - slack, 2 * slack, 2 * slack))
                .findFirst();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (tiles == null) {
            tiles = new TileCache();
        }
        tiles.paint((Graphics2D) graphics, drawing, viewport.origin(), viewport.scale(), FlatLaf.isLafDark());
        Graphics2D smooth = Widgets.smooth(graphics);
        paintMarks(smooth);
        smooth.dispose();
    }

    /** Paints over the drawing, in the panel's own pixels. */
    protected void paintMarks(Graphics2D graphics) {
        selectedSpot().ifPresent(spot -> ring(graphics, spot));
    }

    private void ring(Graphics2D graphics, S spot) {
        Rectangle box = viewport.toPanel(spot.box());
        int arc = (int) (16 * viewport.scale()) + UIScale.scale(4);
        box.grow(UIScale.scale(2), UIScale.scale(2));
        graphics.setColor(Palette.ACCENT.faded(isFocusOwner() ? 1 : 0.6));
        graphics.setStroke(new BasicStroke(UIScale.scale(2f)));
        graphics.drawRoundRect(box.x, box.y, box.width - 1, box.height - 1, arc, arc);
    }
}
