package lamplight.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The sizes of a drawn map, in points. Between rooms run channels, where links and their labels go. */
public final class Grid {
    static final int ROOM_WIDTH = 148;
    static final int ROOM_HEIGHT = 84;
    static final int COLUMN = 230;
    static final int ROW = 146;

    private Grid() {}

    public static Point2D centreOf(Cell cell) {
        return new Point2D.Double(cell.x() * COLUMN, cell.y() * ROW);
    }

    static Rectangle2D boxOf(Cell cell) {
        return new Rectangle2D.Double(
                cell.x() * COLUMN - ROOM_WIDTH / 2.0, cell.y() * ROW - ROOM_HEIGHT / 2.0, ROOM_WIDTH, ROOM_HEIGHT);
    }

    static Cell cellAt(double x, double y) {
        return new Cell((int) Math.round(x / COLUMN), (int) Math.round(y / ROW));
    }

    /** The cells that a rectangle touches. */
    static List<Cell> cellsUnder(Rectangle2D area) {
        Cell first = cellAt(area.getMinX(), area.getMinY());
        Cell last = cellAt(area.getMaxX(), area.getMaxY());
        List<Cell> cells = new ArrayList<>();
        for (int x = first.x(); x <= last.x(); x++) {
            for (int y = first.y(); y <= last.y(); y++) {
                cells.add(new Cell(x, y));
            }
        }
        return cells;
    }
}
