package lamplight.map;

import static java.util.stream.Collectors.toSet;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.Compass;
import org.jspecify.annotations.Nullable;

/** Decides where each link meets its rooms, and which way it goes between them. */
final class Router {
    private static final int LONGEST_SLANT = 3;
    private static final double CLEARANCE = 7;
    private static final int LONGEST_WAY = 16;

    /** A maze would be a tangle if its links went far. */
    private static final int LONGEST_CONTRADICTORY_WAY = 5;

    /** A link's ports, and its line unless it is to be drawn as stubs. */
    record Route(Link link, Port from, Port to, Optional<Polyline> line) {}

    private final Layout layout;
    private final Set<Cell> rooms;
    private final Set<Port> used = new HashSet<>();
    private final Map<Cell, List<Line2D>> lines = new HashMap<>();
    private final Channels channels;

    Router(Layout layout) {
        this.layout = layout;
        rooms = IntStream.range(0, layout.map().rooms().size())
                .mapToObj(layout::cellOf)
                .collect(toSet());
        channels = new Channels(rooms);
        for (Link link : layout.links()) {
            if (link.isLoop()) {
                Link.points(link.there()).forEach(side -> used.add(new Port(layout.cellOf(link.from()), side, 0)));
            } else {
                Stream.of(link.from(), link.to())
                        .forEach(room -> ownPort(link, room).ifPresent(used::add));
            }
        }
    }

    /** Straight links go first, so that the others can go round them. */
    List<Route> routeAll() {
        List<Route> straight = layout.links().stream()
                .filter(link -> !link.isLoop())
                .sorted(Comparator.comparing(Link::strength)
                        .thenComparingInt(link -> layout.cellOf(link.from()).stepsTo(layout.cellOf(link.to()))))
                .map(this::tryStraight)
                .toList();
        return straight.stream()
                .map(route -> route.line().isPresent() ? route : throughChannels(route))
                .toList();
    }

    private Route throughChannels(Route route) {
        Link.Strength strength = route.link().strength();
        boolean isContradictory = strength == Link.Strength.CONTRADICTORY
                || (strength != Link.Strength.NO_DIRECTION && !faces(route.from(), route.to()));
        int mostCost = isContradictory
                ? LONGEST_CONTRADICTORY_WAY
                : route.link().back().isEmpty() ? LONGEST_WAY / 2 : LONGEST_WAY;
        return new Route(
                route.link(),
                route.from(),
                route.to(),
                channels.route(route.from(), route.to(), mostCost).map(Polyline::new));
    }

    private Optional<Port> ownPort(Link link, int room) {
        return link.sideAt(room).map(side -> new Port(layout.cellOf(room), side, 0));
    }

    private Route tryStraight(Link link) {
        Cell first = layout.cellOf(link.from());
        Cell second = layout.cellOf(link.to());
        Optional<Port> ownTo = ownPort(link, link.to());
        Port from = ownPort(link, link.from())
                .orElseGet(() -> claim(
                        first,
                        ownTo.map(port -> port.outward(30)).orElse(Grid.centreOf(second)),
                        ownTo.isEmpty() ? second : null));
        Port to = ownTo.orElseGet(() -> claim(second, from.outward(30), null));
        boolean isShort = first.stepsTo(second) <= LONGEST_SLANT
                || (link.strength() != Link.Strength.NO_DIRECTION
                        && link.strength() != Link.Strength.CONTRADICTORY
                        && first.isInLineWith(second));
        Line2D line = new Line2D.Double(from.point(), to.point());
        boolean mayCross = first.isInLineWith(second) && link.strength() != Link.Strength.CONTRADICTORY;
        if (isShort && faces(from, to) && faces(to, from) && isClear(from, to) && (mayCross || !crossesAnother(line))) {
            Grid.cellsUnder(line.getBounds2D())
                    .forEach(cell -> lines.computeIfAbsent(cell, unused -> new ArrayList<>())
                            .add(line));
            channels.occupy(first, second);
            return new Route(link, from, to, Optional.of(new Polyline(List.of(from.point(), to.point()))));
        }
        return new Route(link, from, to, Optional.empty());
    }

    /** Takes the free port that is nearest to a point, and if it can, one that faces a free port of the room there. */
    Port claim(Cell cell, Point2D towards, @Nullable Cell partner) {
        Cell way = Grid.cellAt(towards.getX(), towards.getY()).minus(cell);
        Port best = Collections.min(Port.around(cell), Comparator.comparingDouble(port -> {
            boolean facesIt =
                    port.side().dx() == Integer.signum(way.x()) && port.side().dy() == Integer.signum(way.y());
            boolean facesUsed = partner != null
                    && used.contains(new Port(partner, port.side().opposite(), port.shift()));
            return port.outward(30).distance(towards)
                    + (used.contains(port) ? 1000 : 0)
                    + (facesUsed ? 40 : 0)
                    + (facesIt ? 0 : 10);
        }));
        used.add(best);
        return best;
    }

    /** Takes a port that has open ground outside it, for a mark that leads to no room in particular. */
    Port claimSpare(Cell cell) {
        Port best = Collections.min(
                Port.around(cell),
                Comparator.comparingInt(port -> (used.contains(port) ? 100 : 0)
                        + (used.contains(new Port(cell, port.side(), 0)) ? 4 : 0)
                        + (rooms.contains(
                                        cell.plus(port.side().dx(), port.side().dy()))
                                ? 8
                                : 0)
                        + Math.abs(port.shift())
                        + (port.side().isDiagonal() ? 2 : 0)));
        used.add(best);
        return best;
    }

    /** Whether a straight line to the other port would leave this one more or less as it points. */
    private static boolean faces(Port port, Port other) {
        double dx = other.point().getX() - port.point().getX();
        double dy = other.point().getY() - port.point().getY();
        Compass side = port.side();
        return (dx * side.dx() + dy * side.dy()) / Math.hypot(dx, dy) / Math.hypot(side.dx(), side.dy()) > 0.55;
    }

    private boolean crossesAnother(Line2D line) {
        return Grid.cellsUnder(line.getBounds2D()).stream()
                .flatMap(cell -> lines.getOrDefault(cell, List.of()).stream())
                .anyMatch(line::intersectsLine);
    }

    private boolean isClear(Port from, Port to) {
        Line2D line = new Line2D.Double(from.point(), to.point());
        return Grid.cellsUnder(line.getBounds2D()).stream()
                .filter(cell -> rooms.contains(cell) && !cell.equals(from.cell()) && !cell.equals(to.cell()))
                .map(Grid::boxOf)
                .noneMatch(box -> line.intersects(
                        box.getX() - CLEARANCE,
                        box.getY() - CLEARANCE,
                        box.getWidth() + 2 * CLEARANCE,
                        box.getHeight() + 2 * CLEARANCE));
    }
}
