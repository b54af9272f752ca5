package lamplight.map;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Packs areas that no way joins. The first keeps its place, and the rest go in its empty corners or in rows beneath it. */
final class Packer {
    private static final double WIDTH_TO_HEIGHT = 1.1;
    private static final int MOST_PLACED_IN_GAPS = 12;

    private record Extent(Cell corner, int width, int height) {
        static Extent of(Area area) {
            IntSummaryStatistics x =
                    area.cells().values().stream().mapToInt(Cell::x).summaryStatistics();
            IntSummaryStatistics y =
                    area.cells().values().stream().mapToInt(Cell::y).summaryStatistics();
            return new Extent(
                    new Cell(x.getMin(), y.getMin()), x.getMax() - x.getMin() + 1, y.getMax() - y.getMin() + 1);
        }

        /** Its cells if it were moved to a corner, with a border of so many more. */
        Stream<Cell> cellsAt(Cell newCorner, int border) {
            return IntStream.range(-border, width + border)
                    .boxed()
                    .flatMap(x -> IntStream.range(-border, height + border).mapToObj(y -> newCorner.plus(x, y)));
        }
    }

    private Packer() {}

    /** Each room's cell. */
    static Map<Integer, Cell> pack(List<Area> areas) {
        Map<Integer, Cell> cells = new HashMap<>(areas.get(0).cells());
        Set<Cell> ground = new HashSet<>(areas.get(0).ground());
        Extent main = Extent.of(areas.get(0));
        int size = areas.stream()
                .map(Extent::of)
                .mapToInt(extent -> extent.width() * extent.height())
                .sum();
        int width = Math.max(main.width(), (int) Math.ceil(Math.sqrt(size * WIDTH_TO_HEIGHT)));
        int x = 0;
        int top = main.corner().y() + main.height();
        int rowHeight = 0;
        for (Area area : areas.stream()
                .skip(1)
                .sorted(Comparator.comparingInt(area -> -Extent.of(area).height()))
                .toList()) {
            Extent extent = Extent.of(area);
            Optional<Cell> gap = areas.size() <= MOST_PLACED_IN_GAPS ? gapFor(extent, main, ground) : Optional.empty();
            if (gap.isEmpty() && x > 0 && x + extent.width() > width) {
                top += rowHeight;
                x = 0;
                rowHeight = 0;
            }
            Cell corner = gap.orElse(new Cell(main.corner().x() + x, top));
            area.cells().forEach((room, cell) -> cells.put(room, cell.plus(corner.minus(extent.corner()))));
            extent.cellsAt(corner, 0).forEach(ground::add);
            if (gap.isEmpty()) {
                x += extent.width();
                rowHeight = Math.max(rowHeight, extent.height());
            }
        }
        return cells;
    }

    /** The lowest, leftmost place within the main area's extent that has a clear border. */
    private static Optional<Cell> gapFor(Extent extent, Extent main, Set<Cell> ground) {
        for (int y = main.height() - extent.height(); y >= 0; y--) {
            for (int x = 0; x <= main.width() - extent.width(); x++) {
                Cell corner = main.corner().plus(x, y);
                if (extent.cellsAt(corner, 1).noneMatch(ground::contains)) {
                    return Optional.of(corner);
                }
            }
        }
        return Optional.empty();
    }
}
