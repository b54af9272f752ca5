package lamplight.map;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import lamplight.language.Compass;

/**
 * A place on a room's edge where a link can meet it.
 *
 * @param shift 0 for the middle of a side, which belongs to its compass exit, or -1 or 1 for either side of that
 */
record Port(Cell cell, Compass side, int shift) {
    /** A rounded corner lies a little inside the box. */
    private static final double CORNER_INSET = 2.5;

    static List<Port> around(Cell cell) {
        List<Port> ports = new ArrayList<>();
        for (Compass side : Compass.values()) {
            ports.add(new Port(cell, side, 0));
            if (!side.isDiagonal()) {
                ports.add(new Port(cell, side, -1));
                ports.add(new Port(cell, side, 1));
            }
        }
        return ports;
    }

    Point2D point() {
        Point2D centre = Grid.centreOf(cell);
        double inset = side.isDiagonal() ? CORNER_INSET : 0;
        double x = side.dx() == 0 ? shift * Grid.ROOM_WIDTH * 0.3 : side.dx() * (Grid.ROOM_WIDTH / 2.0 - inset);
        double y = side.dy() == 0 ? shift * Grid.ROOM_HEIGHT * 0.3 : side.dy() * (Grid.ROOM_HEIGHT / 2.0 - inset);
        return new Point2D.Double(centre.getX() + x, centre.getY() + y);
    }

    /** A point so far out from the room. */
    Point2D outward(double distance) {
        double step = distance / Math.hypot(side.dx(), side.dy());
        return new Point2D.Double(point().getX() + side.dx() * step, point().getY() + side.dy() * step);
    }

    /** The junction of channels just outside it, on the grid of half cells. */
    Cell junction() {
        return new Cell(2 * cell.x() + side.dx(), 2 * cell.y() + side.dy());
    }
}
