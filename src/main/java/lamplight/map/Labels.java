package lamplight.map;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamplight.language.Compass;

/** Sets labels down where they cover no room, and as little else as they can. */
final class Labels {
    private static final double WIDEST = Grid.COLUMN - Grid.ROOM_WIDTH - 6;
    private static final double COST_OF_A_LINE = 120;

    private final Map<Cell, List<Rectangle2D>> boxes = new HashMap<>();
    private final Map<Cell, List<Line2D>> lines = new HashMap<>();
    private final List<Figure> figures = new ArrayList<>();
    private final List<Runnable> waiting = new ArrayList<>();

    void avoid(Rectangle2D box) {
        Grid.cellsUnder(box)
                .forEach(cell ->
                        boxes.computeIfAbsent(cell, unused -> new ArrayList<>()).add(box));
    }

    void avoid(Polyline line) {
        for (int i = 1; i < line.points().size(); i++) {
            Line2D stretch =
                    new Line2D.Double(line.points().get(i - 1), line.points().get(i));
            Grid.cellsUnder(stretch.getBounds2D())
                    .forEach(cell -> lines.computeIfAbsent(cell, unused -> new ArrayList<>())
                            .add(stretch));
        }
    }

    /** Labels the start of a line. Where that is level, a mark shows which way the label is meant. */
    void along(Polyline line, String words, MapColour colour, boolean shared) {
        Point2D start = line.points().get(0);
        Point2D next = line.points().get(1);
        boolean level = Math.abs(next.getY() - start.getY()) < 1;
        String marked = !level || !shared ? words : next.getX() > start.getX() ? words + "\u00A0›" : "‹\u00A0" + words;
        List<String> text = TextSize.DETAIL.wrap(marked, level ? WIDEST : 1.6 * WIDEST, level ? 2 : 1);
        waiting.add(() -> {
            Rectangle2D size = sizeOf(text);
            List<Point2D> spots = new ArrayList<>();
            double farthest = Math.max(14, line.length() * (shared ? 0.5 : 0.7));
            for (double distance = level ? Math.min(farthest, WIDEST / 2 + 3) : 16;
                    distance <= Math.min(farthest, 120) + 1;
                    distance += 12) {
                spots.addAll(around(line.upTo(distance).end(), size, !level));
            }
            set(text, colour, spots);
        });
    }

    /** Labels the tip of a stub. */
    void atTip(Point2D tip, Compass side, String words, MapColour colour) {
        List<String> text = TextSize.DETAIL.wrap(words, side.dy() == 0 ? WIDEST : 1.5 * WIDEST, 2);
        waiting.add(() -> {
            Rectangle2D size = sizeOf(text);
            Point2D ahead = new Point2D.Double(
                    tip.getX() + side.dx() * size.getWidth() / 2, tip.getY() + side.dy() * size.getHeight() / 2);
            List<Point2D> spots = new ArrayList<>(around(ahead, size, true));
            spots.addAll(
                    around(new Point2D.Double(tip.getX() + side.dx() * 20, tip.getY() + side.dy() * 6), size, false));
            set(text, colour, spots);
        });
    }

    private static Rectangle2D sizeOf(List<String> text) {
        return new Rectangle2D.Double(
                0,
                0,
                text.stream().mapToDouble(TextSize.DETAIL::widthOf).max().orElse(0) + 4,
                text.size() * TextSize.DETAIL.leading() + 1);
    }

    private static List<Point2D> around(Point2D point, Rectangle2D size, boolean includingItself) {
        double x = point.getX();
        double y = point.getY();
        double across = size.getWidth() / 2 + 3;
        double down = size.getHeight() / 2 + 3;
        List<Point2D> spots = new ArrayList<>(includingItself ? List.of(point) : List.of());
        spots.addAll(List.of(
                new Point2D.Double(x + across, y),
                new Point2D.Double(x - across, y),
                new Point2D.Double(x, y - down),
                new Point2D.Double(x, y + down)));
        spots.addAll(List.of(
                new Point2D.Double(x + across, y - down),
                new Point2D.Double(x - across, y + down),
                new Point2D.Double(x - across, y - down),
                new Point2D.Double(x + across, y + down)));
        return spots;
    }

    private void set(List<String> text, MapColour colour, List<Point2D> spots) {
        Rectangle2D size = sizeOf(text);
        Rectangle2D best = size;
        double leastCost = Double.MAX_VALUE;
        for (int i = 0; i < spots.size() && leastCost > i; i++) {
            Rectangle2D box = new Rectangle2D.Double(
                    spots.get(i).getX() - size.getWidth() / 2,
                    spots.get(i).getY() - size.getHeight() / 2,
                    size.getWidth(),
                    size.getHeight());
            double cost = i + costOf(box);
            if (cost < leastCost) {
                leastCost = cost;
                best = box;
            }
        }
        avoid(best);
        figures.add(new Figure.Fill(Boxes.rounded(best), MapColour.BACKGROUND, Figure.Range.NEAR));
        figures.addAll(TextSize.DETAIL.write(text, best.getCenterX(), best.getY(), colour, Figure.Range.NEAR));
    }

    private double costOf(Rectangle2D box) {
        double cost = 0;
        for (Cell cell : Grid.cellsUnder(box)) {
            for (Rectangle2D other : boxes.getOrDefault(cell, List.of())) {
                if (other.intersects(box)) {
                    Rectangle2D shared = other.createIntersection(box);
                    cost += 3 * shared.getWidth() * shared.getHeight();
                }
            }
            for (Line2D line : lines.getOrDefault(cell, List.of())) {
                cost += line.intersects(box) ? COST_OF_A_LINE : 0;
            }
        }
        return cost;
    }

    /** Places every label, now that all that they should avoid is known. */
    List<Figure> finish() {
        waiting.forEach(Runnable::run);
        return figures;
    }
}
