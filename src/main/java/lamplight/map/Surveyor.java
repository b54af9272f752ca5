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
 * Groups rooms into districts, in which compass exits point the way they say. Links are believed in order of firmness,
 * for as long as they agree with those before them.
 */
final class Surveyor {
    /** In a larger district, the first way of parting two rooms is taken, because trying them all is too slow. */
    private static final int LARGEST_FUSSED_OVER = 120;

    private static final int MOST_ROUNDS_OF_FUSS = 40;
    private static final int COST_OF_A_CLASH = 6;

    /** Two rooms in one cell, or a room in the way of a link. {@code others} is the one room or the link's two. */
    private record Clash(int room, List<Integer> others) {}

    /** A way out of a clash: the room goes before the others, or after them, on an axis. */
    private record Parting(Axis axis, Clash clash, boolean before) {
        boolean isPossible() {
            return clash.others().stream()
                    .allMatch(
                            other -> before ? axis.canOrder(clash.room(), other) : axis.canOrder(other, clash.room()));
        }

        void make() {
            clash.others().forEach(other -> axis.order(before ? clash.room() : other, before ? other : clash.room()));
        }

        void retract() {
            clash.others().forEach(other -> axis.retract(before ? clash.room() : other));
        }
    }

    private final Axis across;
    private final Axis down;
    private final List<List<Link>> believed = new ArrayList<>();

    Surveyor(int rooms, List<Link> links) {
        across = new Axis(rooms);
        down = new Axis(rooms);
        IntStream.range(0, rooms).forEach(room -> believed.add(new ArrayList<>()));
        Set<Integer> mazy = new HashSet<>();
        for (Link link : links) {
            if ((link.isLoop() && link.hold() != Link.Hold.LOOSE) || link.hold() == Link.Hold.TWISTED) {
                mazy.addAll(List.of(link.from(), link.to()));
            }
        }
        links.stream().filter(link -> link.hold() == Link.Hold.BOTH_WAYS).forEach(this::believe);
        links.stream()
                .filter(link ->
                        link.hold() == Link.Hold.ONE_WAY && !mazy.contains(link.from()) && !mazy.contains(link.to()))
                .forEach(this::believe);
    }

    private void believe(Link link) {
        Compass bearing = link.bearing().orElseThrow();
        if (!allows(across, down, link, bearing.dx()) || !allows(down, across, link, bearing.dy())) {
            return;
        }
        demand(across, link, bearing.dx());
        demand(down, link, bearing.dy());
        believed.get(link.from()).add(link);
        believed.get(link.to()).add(link);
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

    /** The district that a room is in. The room stands at its origin. */
    District districtOf(int first) {
        List<Integer> rooms = new ArrayList<>(List.of(first));
        WorldMap.reachable(
                        rooms,
                        room -> believed.get(room).stream()
                                .map(link -> link.otherEnd(room))
                                .toList())
                .stream()
                .filter(room -> room != first)
                .sorted()
                .forEach(rooms::add);
        List<Link> links = rooms.stream()
                .flatMap(room -> believed.get(room).stream().filter(link -> link.from() == room))
                .toList();
        Set<Clash> hopeless = new HashSet<>();
        for (int round = 0; ; round++) {
            Map<Integer, Cell> cells = solve(rooms);
            List<Clash> clashes =
                    clashes(cells, links, rooms.size() <= LARGEST_FUSSED_OVER && round < MOST_ROUNDS_OF_FUSS);
            clashes.removeAll(hopeless);
            if (clashes.isEmpty()) {
                List<Cell> ground = new ArrayList<>(cells.values());
                links.forEach(link -> ground.addAll(cellsUnder(link, cells)));
                return new District(cells, ground);
            }
            if (rooms.size() > LARGEST_FUSSED_OVER || round >= MOST_ROUNDS_OF_FUSS) {
                clashes.forEach(clash ->
                        partings(clash).filter(Parting::isPossible).findFirst().ifPresent(Parting::make));
            } else {
                Clash clash = clashes.get(0);
                Map<Parting, Integer> costs = new LinkedHashMap<>();
                partings(clash)
                        .filter(Parting::isPossible)
                        .forEach(parting -> costs.put(parting, costOf(parting, rooms, links)));
                costs.entrySet().stream()
                        .min(Map.Entry.comparingByValue())
                        .ifPresentOrElse(best -> best.getKey().make(), () -> hopeless.add(clash));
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

    private static List<Clash> clashes(Map<Integer, Cell> cells, List<Link> links, boolean mindsLinks) {
        List<Clash> clashes = new ArrayList<>();
        Map<Cell, Integer> occupants = new HashMap<>();
        cells.forEach((room, cell) -> {
            Integer other = occupants.put(cell, room);
            if (other != null) {
                clashes.add(new Clash(room, List.of(other)));
            }
        });
        for (Link link : mindsLinks ? links : List.<Link>of()) {
            cellsUnder(link, cells).stream()
                    .map(occupants::get)
                    .filter(Objects::nonNull)
                    .forEach(room -> clashes.add(new Clash(room, List.of(link.from(), link.to()))));
        }
        return clashes;
    }

    private static List<Cell> cellsUnder(Link link, Map<Integer, Cell> cells) {
        return requireNonNull(cells.get(link.from())).cellsTowards(requireNonNull(cells.get(link.to())));
    }

    private Stream<Parting> partings(Clash clash) {
        return Stream.of(down, across)
                .flatMap(axis -> Stream.of(new Parting(axis, clash, false), new Parting(axis, clash, true)));
    }

    private int costOf(Parting parting, List<Integer> rooms, List<Link> links) {
        parting.make();
        Map<Integer, Cell> cells = solve(rooms);
        parting.retract();
        int length = links.stream()
                .mapToInt(link -> requireNonNull(cells.get(link.from())).stepsTo(requireNonNull(cells.get(link.to()))))
                .sum();
        List<Cell> covered =
                links.stream().flatMap(link -> cellsUnder(link, cells).stream()).toList();
        int crossings = covered.size() - new HashSet<>(covered).size();
        return length + COST_OF_A_CLASH * (clashes(cells, links, true).size() + crossings);
    }
}
