package lamplight.map;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A line through some points. */
public record Polyline(List<Point2D> points) {
    private static final double CORNER = 12;
    static final float WIDTH = 1.6f;

    /** From the middle of a box's left side to the middle of its right. */
    public static Polyline across(Rectangle2D box) {
        return new Polyline(List.of(
                new Point2D.Double(box.getX(), box.getCenterY()), new Point2D.Double(box.getMaxX(), box.getCenterY())));
    }

    public static List<Point2D> withoutStraights(List<Point2D> points) {
        List<Point2D> corners = new ArrayList<>(List.of(points.get(0)));
        for (int i = 1; i < points.size() - 1; i++) {
            if (new Line2D.Double(corners.get(corners.size() - 1), points.get(i + 1)).ptSegDist(points.get(i)) > 0.5) {
                corners.add(points.get(i));
            }
        }
        corners.add(points.get(points.size() - 1));
        return corners;
    }

    double length() {
        return IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
                .sum();
    }

    Polyline reversed() {
        List<Point2D> backwards = new ArrayList<>(points);
        Collections.reverse(backwards);
        return new Polyline(backwards);
    }

    /** The part from its start to so far along it. */
    Polyline upTo(double distance) {
        List<Point2D> part = new ArrayList<>(List.of(points.get(0)));
        double left = distance;
        for (int i = 1; i < points.size() && left > 0; i++) {
            part.add(towards(points.get(i - 1), points.get(i), left));
            left -= points.get(i).distance(points.get(i - 1));
        }
        return new Polyline(part);
    }

    Point2D end() {
        return points.get(points.size() - 1);
    }

    /** The point so far from one towards another, and no farther than the other. */
    public static Point2D towards(Point2D from, Point2D to, double distance) {
        double share = Math.min(1, distance / Math.max(1e-9, from.distance(to)));
        return new Point2D.Double(
                from.getX() + (to.getX() - from.getX()) * share, from.getY() + (to.getY() - from.getY()) * share);
    }

    public Figure asLine(MapColour colour, boolean dashed) {
        return new Figure.Outline(rounded(), colour, WIDTH, dashed);
    }

    public List<Figure> asArrow(MapColour colour, boolean dashed) {
        return List.of(
                upTo(length() - 6).asLine(colour, dashed), new Figure.Fill(arrowhead(), colour, Figure.Range.ANY));
    }

    private Shape rounded() {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).getX(), points.get(0).getY());
        for (int i = 1; i < points.size() - 1; i++) {
            Point2D corner = points.get(i);
            double radius = Math.min(
                    CORNER, Math.min(corner.distance(points.get(i - 1)), corner.distance(points.get(i + 1))) / 2);
            Point2D before = towards(corner, points.get(i - 1), radius);
            Point2D after = towards(corner, points.get(i + 1), radius);
            path.lineTo(before.getX(), before.getY());
            path.quadTo(corner.getX(), corner.getY(), after.getX(), after.getY());
        }
        path.lineTo(end().getX(), end().getY());
        return path;
    }

    /** An arrow's head, with its tip at the line's end. */
    private Shape arrowhead() {
        Point2D before = points.get(points.size() - 2);
        Path2D head = new Path2D.Double();
        head.moveTo(0, 0);
        head.lineTo(-10, -4.5);
        head.lineTo(-10, 4.5);
        head.closePath();
        AffineTransform turn = AffineTransform.getTranslateInstance(end().getX(), end().getY());
        turn.rotate(end().getX() - before.getX(), end().getY() - before.getY());
        return turn.createTransformedShape(head);
    }
}
