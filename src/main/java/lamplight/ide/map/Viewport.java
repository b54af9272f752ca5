package lamplight.ide.map;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** Which part of the map is on show, and how large. */
final class Viewport {
    private static final double SMALLEST = 0.02;
    private static final double LARGEST = 3;
    private static final double LARGEST_FIT = 1;

    private double scale = 1;

    /** Where the map's origin is in the panel. */
    private final Point origin = new Point();

    double scale() {
        return scale;
    }

    Point origin() {
        return new Point(origin);
    }

    AffineTransform transform() {
        return new AffineTransform(scale, 0, 0, scale, origin.x, origin.y);
    }

    Point2D toMap(Point point) {
        return new Point2D.Double((point.x - origin.x) / scale, (point.y - origin.y) / scale);
    }

    Rectangle toPanel(Rectangle2D box) {
        return transform().createTransformedShape(box).getBounds();
    }

    void pan(int dx, int dy) {
        origin.translate(dx, dy);
    }

    /** What is under the point stays there. */
    void zoom(double factor, Point about) {
        Point2D fixed = toMap(about);
        scale = Math.max(SMALLEST, Math.min(UIScale.scale((float) LARGEST), scale * factor));
        put(fixed, about);
    }

    void fit(Rectangle2D bounds, Dimension size) {
        scale = Math.max(
                SMALLEST,
                Math.min(
                        UIScale.scale((float) LARGEST_FIT),
                        Math.min(size.width / bounds.getWidth(), size.height / bounds.getHeight())));
        centre(bounds, size);
    }

    void centre(Rectangle2D box, Dimension size) {
        put(new Point2D.Double(box.getCenterX(), box.getCenterY()), new Point(size.width / 2, size.height / 2));
    }

    private void put(Point2D onMap, Point inPanel) {
        origin.setLocation(inPanel.x - onMap.getX() * scale, inPanel.y - onMap.getY() * scale);
    }
}
