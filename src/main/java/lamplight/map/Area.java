package lamplight.map;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.language.Compass;

/** Clusters that some way joins, each set down near the rooms that lead to it. */
final class Area {
    private static final int RINGS_TRIED_AFTER_FIRST_FIT = 2;
    private static final int ROUNDS_OF_IMPROVING = 2;

    /** A link that is longer than this will be drawn as stubs, and so matters little more for being longer still. */
    private static final double FARTHEST_DRAWN = 3.5;

    private final List<List<Link>> linksOf;
    private final Map<Integer, Cell> cells = new LinkedHashMap<>();
    private final Set<Cell> taken = new HashSet<>();

    /** The cells that links between clusters run over, which rooms avoid if they can. */
    private final Map<Link, List<Cell>> paths = new HashMap<>();

    private final Map<Cell, Integer> crossedByLinks = new HashMap<>();

    /** The middle of each of those links, in half cells. Two links with one middle cross. */
    private final Map<Link, Cell> middles = new HashMap<>();

    private final Map<Cell, Integer> crossings = new HashMap<>();

    /** Lays out everything that is joined to a room. */
    Area(int first, GridPlacer placer, List<List<Link>> linksOf) {
        this.linksOf = linksOf;
        IdentityHashMap<Cluster, Cell> offsets = new IdentityHashMap<>();
        List<Cluster> clusters = new ArrayList<>();
        record Candidate(int room, int rank, int order) {}
        Queue<Candidate> leads =
                new PriorityQueue<>(Comparator.comparingInt(Candidate::rank).thenComparingInt(Candidate::order));
        leads.add(new Candidate(first, 0, 0));
        int order = 0;
        while (!leads.isEmpty()) {
            int room = leads.remove().room();
            if (!cells.containsKey(room)) {
                Cluster cluster = placer.districtOf(room);
                clusters.add(cluster);
                offsets.put(cluster, place(cluster));
                for (int member : cluster.cells().keySet()) {
                    for (Link link : linksOf.get(member)) {
                        leads.add(new Candidate(link.otherEnd(member), -(int) (10 * weightOf(link)), order++));
                    }
                }
            }
        }
        for (int round = 0; round < ROUNDS_OF_IMPROVING; round++) {
            for (Cluster cluster : clusters.subList(1, clusters.size())) {
                lift(cluster, requireNonNull(offsets.get(cluster)));
                offsets.put(cluster, place(cluster));
            }
        }
    }

    Map<Integer, Cell> cells() {
        return cells;
    }

    /** The cells that its rooms and its straight links cover. */
    Set<Cell> ground() {
        return Stream.concat(taken.stream(), paths.values().stream().flatMap(List::stream))
                .collect(toSet());
    }

    private void lift(Cluster cluster, Cell offset) {
        cluster.ground().forEach(cell -> taken.remove(cell.plus(offset)));
        for (int room : cluster.cells().keySet()) {
            cells.remove(room);
            linksOf.get(room).stream()
                    .map(middles::remove)
                    .filter(Objects::nonNull)
                    .forEach(cell -> crossings.merge(cell, -1, Integer::sum));
            linksOf.get(room).stream()
                    .map(paths::remove)
                    .filter(Objects::nonNull)
                    .flatMap(List::stream)
                    .forEach(cell -> crossedByLinks.merge(cell, -1, Integer::sum));
        }
    }

    /** A link from a room of the cluster that is being placed to one that has its place. */
    private record PlacedLink(Link link, Cell own, Cell other, double weight, Optional<Compass> bearing, int descent) {}

    private Cell place(Cluster cluster) {
        List<PlacedLink> ties = new ArrayList<>();
        cluster.cells().forEach((room, own) -> {
            for (Link link : linksOf.get(room)) {
                Cell other = cells.get(link.otherEnd(room));
                if (other != null) {
                    boolean arriving = link.to() == room;
                    ties.add(new PlacedLink(
                            link,
                            own,
                            other,
                            weightOf(link),
                            link.bearing().map(point -> arriving ? point : point.opposite()),
                            arriving ? link.descent() : -link.descent()));
                }
            }
        });
        Cell offset = ties.isEmpty() ? Cell.ORIGIN : bestOffset(cluster, ties);
        cluster.cells().forEach((room, cell) -> cells.put(room, cell.plus(offset)));
        cluster.ground().forEach(cell -> taken.add(cell.plus(offset)));
        for (PlacedLink tie : ties) {
            Cell middle = tie.other().plus(tie.own().plus(offset));
            middles.put(tie.link(), middle);
            crossings.merge(middle, 1, Integer::sum);
            List<Cell> path = tie.other().cellsTowards(tie.own().plus(offset));
            paths.put(tie.link(), path.size() < FARTHEST_DRAWN ? path : List.of());
            requireNonNull(paths.get(tie.link())).forEach(cell -> crossedByLinks.merge(cell, 1, Integer::sum));
        }
        return offset;
    }

    private static double weightOf(Link link) {
        double weight = link.there().get(0).isOrdinary() ? 1.5 : 1;
        return link.back().isEmpty() ? weight : weight + (link.back().get(0).isOrdinary() ? 1.5 : 1);
    }

    private Cell bestOffset(Cluster cluster, List<PlacedLink> ties) {
        PlacedLink strongest = Collections.max(ties, Comparator.comparingDouble(PlacedLink::weight));
        Cell centre = strongest.other().minus(strongest.own());
        Cell best = centre;
        double leastCost = Double.MAX_VALUE;
        int lastRing = Integer.MAX_VALUE;
        for (int ring = 1; ring <= lastRing; ring++) {
            for (Cell offset : ringAround(centre, ring)) {
                if (fits(cluster, offset)) {
                    lastRing = Math.min(lastRing, ring + RINGS_TRIED_AFTER_FIRST_FIT);
                    double cost = costOf(cluster, ties, offset);
                    if (cost < leastCost) {
                        leastCost = cost;
                        best = offset;
                    }
                }
            }
        }
        return best;
    }

    private static List<Cell> ringAround(Cell centre, int ring) {
        List<Cell> around = new ArrayList<>(8 * ring);
        for (int step = -ring; step < ring; step++) {
            around.add(centre.plus(ring, step));
            around.add(centre.plus(-step, ring));
            around.add(centre.plus(-ring, -step));
            around.add(centre.plus(step, -ring));
        }
        return around;
    }

    private boolean fits(Cluster cluster, Cell offset) {
        for (Cell cell : cluster.ground()) {
            if (taken.contains(cell.plus(offset))) {
                return false;
            }
        }
        return true;
    }

    private double costOf(Cluster cluster, List<PlacedLink> ties, Cell offset) {
        double cost = 0;
        for (PlacedLink tie : ties) {
            cost += tie.weight() * costOf(tie, cluster, offset);
        }
        for (Cell cell : cluster.cells().values()) {
            cost += 3 * crossedByLinks.getOrDefault(cell.plus(offset), 0);
        }
        return cost;
    }

    private double costOf(PlacedLink tie, Cluster cluster, Cell offset) {
        Cell own = tie.own().plus(offset);
        Cell way = own.minus(tie.other());
        double distance = Math.hypot(way.x(), way.y());
        double cost = distance > FARTHEST_DRAWN
                ? FARTHEST_DRAWN + 2 + distance / 10
                : distance + (own.isInLineWith(tie.other()) ? 0 : 0.5);
        if (distance <= FARTHEST_DRAWN
                && tie.other().cellsTowards(own).stream()
                        .anyMatch(
                                cell -> taken.contains(cell) || cluster.ground().contains(cell.minus(offset)))) {
            cost += 1.5;
        }
        cost += crossings.getOrDefault(own.plus(tie.other()), 0);
        if (tie.bearing().isPresent()) {
            Compass point = tie.bearing().get();
            double agreement =
                    (way.x() * point.dx() + way.y() * point.dy()) / distance / Math.hypot(point.dx(), point.dy());
            return cost + 2 * (1 - agreement);
        }
        // Up is drawn upward where it can be.
        return cost + (tie.descent() == 0 ? 0 : 0.7 * (1 - Integer.signum(way.y()) * tie.descent()));
    }
}
