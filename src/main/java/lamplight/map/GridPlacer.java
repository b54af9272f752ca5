package lamplight.map;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.Compass;
import lamplight.language.WorldMap;

/**
 * Groups rooms into clusters, in which compass exits point the way they say. Links are accepted in order of strength,
 * for as long as they agree with those before them.
 */
final class GridPlacer {
    /** In a larger cluster, the first way of separating two rooms is taken, because trying them all is too slow. */
    private static final int LARGEST_CLUSTER_OPTIMISED = 120;

    private static final int MOST_OPTIMISING_ROUNDS = 40;
    private static final int COST_OF_AN_OVERLAP = 6;

    /** Two rooms in one cell, or a room in the way of a link. {@code others} is the one room or the link's two. */
    private record Overlap(int room, List<Integer> others) {}

    /** A way out of an overlap: the room goes before the others, or after them, on an axis. */
    private record Separation(Axis axis, Overlap overlap, boolean before) {
        boolean isPossible() {
            return overlap.others().stream()
                    .allMatch(other ->
                            before ? axis.canOrder(overlap.room(), other) : axis.canOrder(other, overlap.room()));
        }

        void make() {
            overlap.others()
                    .forEach(other -> axis.order(before ? overlap.room() : other, before ? other : overlap.room()));
        }

        void retract() {
            overlap.others().forEach(other -> axis.retract(before ? overlap.room() : other));
        }
    }

    private final Axis across;
    private final Axis down;
    private final List<List<Link>> accepted = new ArrayList<>();

    GridPlacer(int rooms, List<Link> links) {
        across = new Axis(rooms);
        down = new Axis(rooms);
        IntStream.range(0, rooms).forEach(room -> accepted.add(new ArrayList<>()));
        Set<Integer> mazy = new HashSet<>();
        for (Link link : links) {
            if ((link.isLoop() && link.strength() != Link.Strength.NO_DIRECTION)
                    || link.strength() == Link.Strength.CONTRADICTORY) {
                mazy.addAll(List.of(link.from(), link.to()));
            }
        }
        links.stream()
                .filter(link -> link.strength() == Link.Strength.BOTH_WAYS)
                .forEach(this::accept);
        links.stream()
                .filter(link -> link.strength() == Link.Strength.ONE_WAY
                        && !mazy.contains(link.from())
                        && !mazy.contains(link.to()))
                .forEach(this::accept);
    }

    private void accept(Link link) {
        Compass bearing = link.bearing().orElseThrow();
        if (!allows(across, down, link, bearing.dx()) || !allows(down, across, link, bearing.dy())) {
            return;
        }
        demand(across, link, bearing.dx());
        demand(down, link, bearing.dy());
        accepted.get(link.from()).add(link);
        accepted.get(link.to()).add(link);
    }

    private static boolean allows(Axis axis, Axis other, Link link, int step) {
        if (step != 0) {
            return step > 0 ? axis.canOrder(link.from(), link.to()) : axis.canOrder(link.to(), link.from());
        }
        if (axis.lineOf(link.from()) == axis.lineOf(link.to())) {
            return true;
        }
        // Two rooms that are level on both axes could never be parted.
        Set<Integer> crossing =
                axis.levelWith(link.to()).stream().map(other::lineOf).collect(toSet());
        return axis.canLevel(link.from(), link.to())
                && axis.levelWith(link.from()).stream().map(other::lineOf).noneMatch(crossing::contains);
    }

    private static void demand(Axis axis, Link link, int step) {
        if (step == 0) {
            axis.level(link.from(), link.to());
        } else {
            axis.order(step > 0 ? link.from() : link.to(), step > 0 ? link.to() : link.from());
        }
    }

    /** The cluster that a room is in. The room stands at its origin. */
    Cluster districtOf(int first) {
        List<Integer> rooms = new ArrayList<>(List.of(first));
        WorldMap.reachable(
                        rooms,
                        room -> accepted.get(room).stream()
                                .map(link -> link.otherEnd(room))
                                .toList())
                .stream()
                .filter(room -> room != first)
                .sorted()
                .forEach(rooms::add);
        List<Link> links = rooms.stream()
                .flatMap(room -> accepted.get(room).stream().filter(link -> link.from() == room))
                .toList();
        Set<Overlap> hopeless = new HashSet<>();
        for (int round = 0; ; round++) {
            Map<Integer, Cell> cells = solve(rooms);
            List<Overlap> overlaps =
                    overlaps(cells, links, rooms.size() <= LARGEST_CLUSTER_OPTIMISED && round < MOST_OPTIMISING_ROUNDS);
            overlaps.removeAll(hopeless);
            if (overlaps.isEmpty()) {
                List<Cell> ground = new ArrayList<>(cells.values());
                links.forEach(link -> ground.addAll(cellsUnder(link, cells)));
                return new Cluster(cells, ground);
            }
            if (rooms.size() > LARGEST_CLUSTER_OPTIMISED || round >= MOST_OPTIMISING_ROUNDS) {
                overlaps.forEach(overlap -> separations(overlap)
                        .filter(Separation::isPossible)
                        .findFirst()
                        .ifPresent(Separation::make));
            } else {
                Overlap overlap = overlaps.get(0);
                Map<Separation, Integer> costs = new LinkedHashMap<>();
                separations(overlap)
                        .filter(Separation::isPossible)
                        .forEach(separation -> costs.put(separation, costOf(separation, rooms, links)));
                costs.entrySet().stream()
                        .min(Map.Entry.comparingByValue())
                        .ifPresentOrElse(best -> best.getKey().make(), () -> hopeless.add(overlap));
            }
        }
    }

    private Map<Integer, Cell> solve(List<Integer> rooms) {
        int[] x = across.solve(rooms);
        int[] y = down.solve(rooms);
        Map<Integer, Cell> cells = new LinkedHashMap<>();
        for (int i = 0; i < rooms.size(); i++) {
            cells.put(rooms.get(i), new Cell(x[i], y[i]));
        }
        return cells;
    }

    private static List<Overlap> overlaps(Map<Integer, Cell> cells, List<Link> links, boolean includingLinks) {
        List<Overlap> overlaps = new ArrayList<>();
        Map<Cell, Integer> occupants = new HashMap<>();
        cells.forEach((room, cell) -> {
            Integer other = occupants.put(cell, room);
            if (other != null) {
                overlaps.add(new Overlap(room, List.of(other)));
            }
        });
        for (Link link : includingLinks ? links : List.<Link>of()) {
            cellsUnder(link, cells).stream()
                    .map(occupants::get)
                    .filter(Objects::nonNull)
                    .forEach(room -> overlaps.add(new Overlap(room, List.of(link.from(), link.to()))));
        }
        return overlaps;
    }

    private static List<Cell> cellsUnder(Link link, Map<Integer, Cell> cells) {
        return requireNonNull(cells.get(link.from())).cellsTowards(requireNonNull(cells.get(link.to())));
    }

    private Stream<Separation> separations(Overlap overlap) {
        return Stream.of(down, across)
                .flatMap(axis -> Stream.of(new Separation(axis, overlap, false), new Separation(axis, overlap, true)));
    }

    private int costOf(Separation separation, List<Integer> rooms, List<Link> links) {
        separation.make();
        Map<Integer, Cell> cells = solve(rooms);
        separation.retract();
        int length = links.stream()
                .mapToInt(link -> requireNonNull(cells.get(link.from())).stepsTo(requireNonNull(cells.get(link.to()))))
                .sum();
        List<Cell> covered =
                links.stream().flatMap(link -> cellsUnder(link, cells).stream()).toList();
        int crossings = covered.size() - new HashSet<>(covered).size();
        return length + COST_OF_AN_OVERLAP * (overlaps(cells, links, true).size() + crossings);
    }
}
