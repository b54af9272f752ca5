package lamplight.map;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lamplight.language.WorldMap;

/** A map as figures, in the order in which they are drawn, and where its rooms are among them. */
public record Drawing(List<Figure> figures, List<Spot> spots, Rectangle2D bounds) {
    private static final double MARGIN = 28;

    /** A room, and its box. */
    public record Spot(WorldMap.Room room, Rectangle2D box) {
        public Shape shape() {
            return RoomDrawer.shapeOf(box);
        }
    }

    public static Drawing of(WorldMap map) {
        return of(new Layout(map));
    }

    public static Drawing of(Layout layout) {
        List<WorldMap.Room> rooms = layout.map().rooms();
        List<Spot> spots = IntStream.range(0, rooms.size())
                .mapToObj(room -> new Spot(rooms.get(room), Grid.boxOf(layout.cellOf(room))))
                .toList();
        List<Figure> figures = new ArrayList<>();
        Labels labels = new Labels();
        spots.forEach(spot -> labels.avoid(spot.box()));
        new LinkDrawer(layout, labels, figures).drawAll();
        RoomDrawer drawer = new RoomDrawer(figures);
        spots.forEach(spot -> drawer.draw(spot.room(), spot.box()));
        figures.addAll(labels.finish());
        return new Drawing(figures, spots, boundsOf(figures, MARGIN));
    }

    public static Drawing legend(double width) {
        List<Figure> figures = Legend.at(new Point2D.Double(), width);
        return new Drawing(figures, List.of(), boundsOf(figures, 10));
    }

    /** The same with its legend beneath, as it is printed. */
    Drawing withLegend() {
        List<Figure> all = new ArrayList<>(figures);
        all.addAll(Legend.at(
                new Point2D.Double(bounds.getX() + MARGIN, bounds.getMaxY() + MARGIN / 2),
                Math.max(400, bounds.getWidth() - 2 * MARGIN)));
        return new Drawing(all, spots, boundsOf(all, MARGIN));
    }

    private static Rectangle2D boundsOf(List<Figure> figures, double margin) {
        Rectangle2D all = figures.stream()
                .map(Figure::bounds)
                .reduce(Rectangle2D::createUnion)
                .orElseGet(Rectangle2D.Double::new);
        return new Rectangle2D.Double(
                all.getX() - margin, all.getY() - margin, all.getWidth() + 2 * margin, all.getHeight() + 2 * margin);
    }

    public Optional<Spot> spotOf(String room) {
        return spots.stream().filter(spot -> spot.room().id().equals(room)).findFirst();
    }
}
