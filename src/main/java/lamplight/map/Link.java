package lamplight.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lamplight.language.Compass;
import lamplight.language.WorldMap;

/**
 * All the ways between two rooms, which are drawn as one line. Rooms are known by their positions in the map.
 *
 * @param there the exits from the first room to the second, of which there is at least one
 * @param back those that lead back
 */
record Link(int from, int to, List<WorldMap.Exit> there, List<WorldMap.Exit> back) {
    /** How much a link has to say about where its rooms lie. The strongest comes first. */
    enum Strength {
        BOTH_WAYS,
        ONE_WAY,
        CONTRADICTORY,
        NO_DIRECTION
    }

    /** An action's way is left out where an ordinary exit leads to the same room. */
    static List<Link> of(WorldMap map) {
        Map<String, Integer> numbers = new HashMap<>();
        IntStream.range(0, map.rooms().size())
                .forEach(number -> numbers.putIfAbsent(map.rooms().get(number).id(), number));
        Map<List<Integer>, List<WorldMap.Exit>> byEnds = new LinkedHashMap<>();
        for (WorldMap.Exit exit : map.exits()) {
            Integer from = numbers.get(exit.from());
            Integer to = numbers.get(exit.to());
            if (from != null && to != null) {
                byEnds.computeIfAbsent(List.of(from, to), unused -> new ArrayList<>())
                        .add(exit);
            }
        }
        List<Link> links = new ArrayList<>();
        Set<List<Integer>> done = new HashSet<>();
        byEnds.forEach((ends, exits) -> {
            List<Integer> reversed = List.of(ends.get(1), ends.get(0));
            if (!done.contains(reversed)) {
                List<WorldMap.Exit> back = ends.equals(reversed) ? List.of() : byEnds.getOrDefault(reversed, List.of());
                links.add(new Link(ends.get(0), ends.get(1), plainest(exits), plainest(back)));
                done.add(ends);
            }
        });
        return links;
    }

    private static List<WorldMap.Exit> plainest(List<WorldMap.Exit> exits) {
        List<WorldMap.Exit> ordinary =
                exits.stream().filter(WorldMap.Exit::isOrdinary).toList();
        return ordinary.isEmpty() ? exits : ordinary;
    }

    boolean isLoop() {
        return from == to;
    }

    int otherEnd(int room) {
        return room == from ? to : from;
    }

    List<WorldMap.Exit> exitsFrom(int room) {
        return room == from ? there : back;
    }

    static List<Compass> points(List<WorldMap.Exit> exits) {
        List<Compass> points = new ArrayList<>();
        exits.forEach(exit -> Compass.of(exit.direction()).ifPresent(points::add));
        return points;
    }

    /** Where the second room lies from the first, if any exit says. */
    Optional<Compass> bearing() {
        return agreedBearing()
                .or(() -> points(there).stream().findFirst())
                .or(() -> points(back).stream().findFirst().map(Compass::opposite));
    }

    private Optional<Compass> agreedBearing() {
        List<Compass> returning = points(back);
        return points(there).stream()
                .filter(point -> returning.contains(point.opposite()))
                .findFirst();
    }

    /** The side by which the link leaves one of its rooms, if an exit names one. */
    Optional<Compass> sideAt(int room) {
        return agreedBearing()
                .map(point -> room == from ? point : point.opposite())
                .or(() -> points(exitsFrom(room)).stream().findFirst());
    }

    Strength strength() {
        if (agreedBearing().isPresent()) {
            return Strength.BOTH_WAYS;
        }
        int named = points(there).size() + points(back).size();
        return named == 0 ? Strength.NO_DIRECTION : named == 1 ? Strength.ONE_WAY : Strength.CONTRADICTORY;
    }

    /** 1 if the second room is below the first, -1 if it is above, and 0 if neither is said. */
    int descent() {
        return Integer.signum(descent(there) - descent(back));
    }

    private static int descent(List<WorldMap.Exit> exits) {
        return exits.stream()
                .mapToInt(exit ->
                        exit.direction().equals("down") ? 1 : exit.direction().equals("up") ? -1 : 0)
                .sum();
    }
}
