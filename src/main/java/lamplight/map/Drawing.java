package lamplight.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A map or a chart as figures, in the order in which they are drawn, and where its boxes are among them. */
public record Drawing<S extends Spot>(List<Figure> figures, List<S> spots, Legend legend, Rectangle2D bounds) {
    private static final double MARGIN = 28;

    public Drawing(List<Figure> figures, List<S> spots, Legend legend) {
        this(figures, spots, legend, boundsOf(figures, MARGIN));
    }

    public static Drawing<Spot> ofLegend(Legend legend, double width) {
        List<Figure> figures = legend.at(new Point2D.Double(), width);
        return new Drawing<>(figures, List.of(), legend, boundsOf(figures, 10));
    }

    /** The same with its legend beneath, as it is printed. */
    Drawing<S> withLegend() {
        List<Figure> all = new ArrayList<>(figures);
        all.addAll(legend.at(
                new Point2D.Double(bounds.getX() + MARGIN, bounds.getMaxY() + MARGIN / 2),
                Math.max(400, bounds.getWidth() - 2 * MARGIN)));
        return new Drawing<>(all, spots, legend);
    }

    private static Rectangle2D boundsOf(List<Figure> figures, double margin) {
        Rectangle2D all = figures.stream()
                .map(Figure::bounds)
                .reduce(Rectangle2D::createUnion)
                .orElseGet(Rectangle2D.Double::new);
        return new Rectangle2D.Double(
                all.getX() - margin, all.getY() - margin, all.getWidth() + 2 * margin, all.getHeight() + 2 * margin);
    }
}
