package lamplight.agi.analysis;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.agi.engine.AgiGame;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.ResourceKind;
import lamplight.language.WorldMap;
import lamplight.text.Source;
import lamplight.text.Span;

/** Maps a game from its compiled logics, so that one without source has a map too. */
final class Cartographer {
    private static final Pattern HEADING = Pattern.compile("\\s*\\[\\W*+([^\\n.:]{2,40})");

    private final Build build;
    private final Map<Integer, List<Departures.Departure>> departures = new TreeMap<>();

    Cartographer(Build build) {
        this.build = build;
        build.resources()
                .of(ResourceKind.LOGIC)
                .forEach((number, resource) -> departures.put(
                        number, Departures.of(resource, build.resources().vocabulary())));
    }

    /** The first words of the comment with which a source starts, if it does. */
    static String headingOf(Source source) {
        Matcher heading = HEADING.matcher(source.text());
        return heading.lookingAt() ? heading.group(1).strip() : "";
    }

    private List<Departures.Departure> from(int logic) {
        return departures.getOrDefault(logic, List.of());
    }

    WorldMap draw() {
        // A logic that nothing enters and that has no edges is not a room, but is called from rooms.
        SortedSet<Integer> rooms = new TreeSet<>();
        departures.forEach((logic, ways) -> ways.forEach(
                way -> rooms.addAll(way.direction().isEmpty() ? List.of(way.room()) : List.of(way.room(), logic))));
        rooms.remove(0);
        List<Departures.Departure> fromAnywhere = departures.keySet().stream()
                .filter(logic -> !rooms.contains(logic))
                .flatMap(logic -> from(logic).stream())
                .toList();
        Set<Integer> reachable = WorldMap.reachable(
                fromAnywhere.stream().map(Departures.Departure::room).toList(),
                room -> from(room).stream().map(Departures.Departure::room).toList());
        List<WorldMap.Exit> exits = rooms.stream()
                .flatMap(room -> from(room).stream()
                        .filter(way -> way.room() != 0)
                        .map(way -> new WorldMap.Exit(
                                AgiGame.roomName(room), way.direction(), AgiGame.roomName(way.room()), way.command())))
                .distinct()
                .toList();
        return new WorldMap(
                rooms.stream()
                        .map(room -> describe(room, fromAnywhere, reachable.contains(room)))
                        .toList(),
                exits);
    }

    private WorldMap.Room describe(int room, List<Departures.Departure> fromAnywhere, boolean isReachable) {
        Span start = build.startOf(room);
        if (!departures.containsKey(room)) {
            return WorldMap.Room.missing(AgiGame.roomName(room), start);
        }
        boolean hasSource = build.logics().containsKey(room);
        boolean isStart = !from(0).isEmpty() && from(0).get(0).room() == room;
        String heading = hasSource ? headingOf(start.source()) : "";
        return new WorldMap.Room(
                AgiGame.roomName(room),
                heading.isEmpty() ? "Room " + room : heading,
                heading,
                build.resources().inventory().items().stream()
                        .filter(item -> item.room() == room)
                        .map(Inventory.Item::name)
                        .toList(),
                isStart ? Set.of(WorldMap.Trait.START) : isReachable ? Set.of() : Set.of(WorldMap.Trait.UNREACHABLE),
                fromAnywhere.stream()
                        .skip(isStart ? 1 : 0)
                        .filter(way -> way.room() == room && !way.command().isEmpty())
                        .map(Departures.Departure::command)
                        .distinct()
                        .toList(),
                start,
                hasSource ? start.source().span(0, start.source().text().length()) : start);
    }
}
