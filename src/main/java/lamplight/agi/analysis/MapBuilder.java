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
final class MapBuilder {
    private static final Pattern HEADING = Pattern.compile("\\s*\\[\\W*+([^\\n.:]{2,40})");

    private final Build build;
    private final Map<Integer, List<RoomChangeFinder.RoomChange>> changes = new TreeMap<>();

    MapBuilder(Build build) {
        this.build = build;
        build.resources()
                .of(ResourceKind.LOGIC)
                .forEach((number, resource) -> changes.put(
                        number, RoomChangeFinder.of(resource, build.resources().vocabulary())));
    }

    /** The first words of the comment with which a source starts, if it does. */
    static String headingOf(Source source) {
        Matcher heading = HEADING.matcher(source.text());
        return heading.lookingAt() ? heading.group(1).strip() : "";
    }

    private List<RoomChangeFinder.RoomChange> from(int logic) {
        return changes.getOrDefault(logic, List.of());
    }

    WorldMap draw() {
        // A logic that nothing enters and that has no edges is not a room, but is called from rooms.
        SortedSet<Integer> rooms = new TreeSet<>();
        changes.forEach((logic, ways) -> ways.forEach(
                way -> rooms.addAll(way.direction().isEmpty() ? List.of(way.room()) : List.of(way.room(), logic))));
        rooms.remove(0);
        List<RoomChangeFinder.RoomChange> fromAnywhere = changes.keySet().stream()
                .filter(logic -> !rooms.contains(logic))
                .flatMap(logic -> from(logic).stream())
                .toList();
        Set<Integer> reachable = WorldMap.reachable(
                fromAnywhere.stream().map(RoomChangeFinder.RoomChange::room).toList(),
                room -> from(room).stream()
                        .map(RoomChangeFinder.RoomChange::room)
                        .toList());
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

    private WorldMap.Room describe(int room, List<RoomChangeFinder.RoomChange> fromAnywhere, boolean isReachable) {
        Span start = build.startOf(room);
        if (!changes.containsKey(room)) {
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
                        .map(RoomChangeFinder.RoomChange::command)
                        .distinct()
                        .toList(),
                start,
                hasSource ? start.source().span(0, start.source().text().length()) : start);
    }
}
