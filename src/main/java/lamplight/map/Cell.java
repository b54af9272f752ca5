package lamplight.map;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A place on the grid on which rooms stand. North is up, so y grows southward. */
public record Cell(int x, int y) {
    static final Cell ORIGIN = new Cell(0, 0);

    Cell plus(int dx, int dy) {
        return new Cell(x + dx, y + dy);
    }

    Cell plus(Cell offset) {
        return plus(offset.x, offset.y);
    }

    Cell minus(Cell other) {
        return new Cell(x - other.x, y - other.y);
    }

    int stepsTo(Cell other) {
        return Math.abs(x - other.x) + Math.abs(y - other.y);
    }

    /** Whether a straight or diagonal line of cells joins the two. */
    boolean isInLineWith(Cell other) {
        return x == other.x || y == other.y || Math.abs(x - other.x) == Math.abs(y - other.y);
    }

    /** The cells strictly between two that are in line, or none if they are not. */
    List<Cell> cellsTowards(Cell other) {
        int steps = Math.max(Math.abs(x - other.x), Math.abs(y - other.y));
        if (steps < 2 || !isInLineWith(other)) {
            return List.of();
        }
        return IntStream.range(1, steps)
                .mapToObj(step -> plus(step * Integer.signum(other.x - x), step * Integer.signum(other.y - y)))
                .toList();
    }

    /** A record's own hash would put a whole diagonal in one bucket. */
    @Override
    public int hashCode() {
        return x * 0x9E3779B1 + y * 40503;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell cell && x == cell.x && y == cell.y;
    }
}
