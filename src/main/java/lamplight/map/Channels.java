package lamplight.map;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import lamplight.language.Compass;
import org.jspecify.annotations.Nullable;

/** Finds ways round rooms, on a grid of half cells on which rooms stand at the even places. */
final class Channels {

    private static final int COST_OF_A_BEND = 1;
    private static final int COST_OF_SHARING = 3;
    private static final double LANE = 7;
    private static final List<Compass> STEPS = List.of(Compass.NORTH, Compass.EAST, Compass.SOUTH, Compass.WEST);

    private record Walk(
            Cell at,
            Compass heading,
            int cost,
            int estimate,
            @Nullable Walk before) {}

    private final Set<Cell> rooms;
    private final Map<Cell, Integer> linksThrough = new HashMap<>();

    Channels(Set<Cell> rooms) {
        this.rooms = rooms;
    }

    /** Notes a straight link, for others to avoid. */
    void occupy(Cell from, Cell to) {
        new Cell(2 * from.x(), 2 * from.y())
                .cellsTowards(new Cell(2 * to.x(), 2 * to.y()))
                .forEach(junction -> linksThrough.merge(junction, 1, Integer::sum));
    }

    /** The corners of a way between two ports, unless any way would be too long or too crowded to follow. */
    Optional<List<Point2D>> route(Port from, Port to, int mostCost) {
        Cell goal = to.junction();
        Queue<Walk> open = new PriorityQueue<>(Comparator.comparingInt(Walk::estimate));
        Set<Cell> closed = new HashSet<>();
        open.add(new Walk(from.junction(), from.side(), 0, from.junction().stepsTo(goal), null));
        while (!open.isEmpty() && open.element().estimate() <= mostCost) {
            Walk walk = open.remove();
            if (walk.at().equals(goal)) {
                return Optional.of(corners(walk, from, to));
            }
            if (closed.add(walk.at())) {
                STEPS.forEach(step -> extend(walk, step, goal).ifPresent(open::add));
            }
        }
        return Optional.empty();
    }

    private Optional<Walk> extend(Walk walk, Compass step, Cell goal) {
        Cell next = walk.at().plus(step.dx(), step.dy());
        if (next.x() % 2 == 0 && next.y() % 2 == 0 && rooms.contains(new Cell(next.x() / 2, next.y() / 2))) {
            return Optional.empty();
        }
        int cost = walk.cost()
                + 1
                + (step == walk.heading() ? 0 : COST_OF_A_BEND)
                + COST_OF_SHARING * linksThrough.getOrDefault(next, 0);
        return Optional.of(new Walk(next, step, cost, cost + next.stepsTo(goal), walk));
    }

    /** Ways that share a junction keep to lanes of their own. */
    private List<Point2D> corners(Walk last, Port from, Port to) {
        List<Cell> junctions = new ArrayList<>();
        for (Walk walk = last; walk != null; walk = walk.before()) {
            junctions.add(0, walk.at());
        }
        int sharers = junctions.stream()
                        .mapToInt(junction -> linksThrough.merge(junction, 1, Integer::sum))
                        .max()
                        .orElse(1)
                - 1;
        int lanesOut = (sharers + 1) / 2 % 3;
        double lane = LANE * lanesOut * (sharers % 2 == 0 ? -1 : 1);
        List<Point2D> points = new ArrayList<>();
        junctions.forEach(junction -> points.add(
                new Point2D.Double(junction.x() * Grid.COLUMN / 2.0 + lane, junction.y() * Grid.ROW / 2.0 + lane)));
        if (junctions.size() == 1) {
            points.add((Point2D) points.get(0).clone());
            junctions.add(junctions.get(0));
        }
        square(from, junctions, points);
        Collections.reverse(junctions);
        Collections.reverse(points);
        square(to, junctions, points);
        Collections.reverse(points);
        points.add(0, from.point());
        points.add(to.point());
        return Polyline.withoutStraights(points);
    }

    /** Moves the first stretch of a way into line with its port, so that it leaves the room squarely. */
    private static void square(Port port, List<Cell> junctions, List<Point2D> points) {
        Cell first = junctions.get(0);
        boolean level = port.side().dy() == 0;
        for (int i = 0; i < points.size() - 1 && !port.side().isDiagonal(); i++) {
            if (level ? junctions.get(i).y() != first.y() : junctions.get(i).x() != first.x()) {
                return;
            }
            Point2D point = points.get(i);
            point.setLocation(
                    level ? point.getX() : port.point().getX(),
                    level ? port.point().getY() : point.getY());
        }
    }
}
