package lamplight.ide.canvas;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** Which part of a drawing is on show, and how large. */
public final class Viewport {
    private static final double SMALLEST = 0.02;
    private static final double LARGEST = 3;
    private static final double LARGEST_FIT = 1;

    private double scale = 1;

    /** Where the drawing's origin is in the panel. */
    private final Point origin = new Point();

    public double scale() {
        return scale;
    }

    Point origin() {
        return new Point(origin);
    }

    public AffineTransform transform() {
        return new AffineTransform(scale, 0, 0, scale, origin.x, origin.y);
    }

    Point2D toDrawing(Point point) {
        return new Point2D.Double((point.x - origin.x) / scale, (point.y - origin.y) / scale);
    }

    public Rectangle toPanel(Rectangle2D box) {
        return transform().createTransformedShape(box).getBounds();
    }

    public void pan(int dx, int dy) {
        origin.translate(dx, dy);
    }

    /** What is under the point stays there. */
    public void zoom(double factor, Point about) {
        Point2D fixed = toDrawing(about);
        scale = Math.max(SMALLEST, Math.min(UIScale.scale((float) LARGEST), scale * factor));
        put(fixed, about);
    }

    public void fit(Rectangle2D bounds, Dimension size) {
        scale = Math.max(
                SMALLEST,
                Math.min(
                        UIScale.scale((float) LARGEST_FIT),
                        Math.min(size.width / bounds.getWidth(), size.height / bounds.getHeight())));
        centre(bounds, size);
    }

    public void centre(Rectangle2D box, Dimension size) {
        put(new Point2D.Double(box.getCenterX(), box.getCenterY()), new Point(size.width / 2, size.height / 2));
    }

    /** Centres a box as nearly as can be done without showing more than need be beyond the whole. */
    public void centreWithin(Rectangle2D box, Rectangle2D whole, Dimension size) {
        double x = whole.getCenterX()
                + limit(box.getCenterX() - whole.getCenterX(), whole.getWidth() - size.width / scale);
        double y = whole.getCenterY()
                + limit(box.getCenterY() - whole.getCenterY(), whole.getHeight() - size.height / scale);
        centre(new Rectangle2D.Double(x, y, 0, 0), size);
    }

    private static double limit(double offCentre, double hidden) {
        double most = Math.max(0, hidden / 2);
        return Math.max(-most, Math.min(most, offCentre));
    }

    private void put(Point2D inDrawing, Point inPanel) {
        origin.setLocation(inPanel.x - inDrawing.getX() * scale, inPanel.y - inDrawing.getY() * scale);
    }
}
