package lamplight.agi.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import lamplight.agi.engine.AgiGame;
import lamplight.agi.flow.GameCode;
import lamplight.agi.model.Inventory;
import lamplight.agi.rooms.LogicNames;
import lamplight.agi.rooms.RoomChange;
import lamplight.agi.rooms.RoomPictures;
import lamplight.agi.rooms.Rooms;
import lamplight.agi.rooms.ThumbnailCache;
import lamplight.language.WorldMap;
import lamplight.text.Span;

/** Maps a game from its compiled logics, so that one without source has a map too. */
final class MapBuilder {
    private final Build build;
    private final GameCode code;
    private final Rooms rooms;
    private final LogicNames names;
    private final ThumbnailCache thumbnails;
    private final Map<Integer, List<RoomChange>> waysOut = new TreeMap<>();
    private final List<RoomChange> fromAnywhere = new ArrayList<>();

    MapBuilder(Build build, GameCode code, Rooms rooms, LogicNames names, ThumbnailCache thumbnails) {
        this.build = build;
        this.code = code;
        this.rooms = rooms;
        this.names = names;
        this.thumbnails = thumbnails;
        for (RoomChange change : rooms.changes()) {
            List<Integer> origins = originsOf(change);
            origins.forEach(room ->
                    waysOut.computeIfAbsent(room, unused -> new ArrayList<>()).add(change));
            if (origins.isEmpty()) {
                fromAnywhere.add(change);
            }
        }
    }

    /** None for a change that can happen in so many rooms that a line from each would hide the rest of the map. */
    private List<Integer> originsOf(RoomChange change) {
        List<Integer> origins = change.from().and(rooms.numbers()).numbers();
        boolean isAtEdge = !change.trigger().direction().isEmpty();
        if (!change.from().isMostRooms() && (isAtEdge || origins.size() <= WorldMap.MOST_ORIGINS)) {
            return origins;
        }
        return origins.stream()
                .filter(room -> change.logic().equals(code.logics().get(room)))
                .toList();
    }

    WorldMap draw() {
        SortedSet<Integer> shown = new TreeSet<>(rooms.numbers().numbers());
        rooms.changes().forEach(change -> shown.add(change.room()));
        Set<Integer> reachable = WorldMap.reachable(
                destinationsOf(fromAnywhere), room -> destinationsOf(waysOut.getOrDefault(room, List.of())));
        List<WorldMap.Exit> exits = new ArrayList<>();
        waysOut.forEach((room, changes) -> changes.forEach(change -> exits.add(exit(room, change))));
        return new WorldMap(
                shown.stream()
                        .map(room -> describe(room, reachable.contains(room)))
                        .toList(),
                exits.stream().distinct().toList());
    }

    private static List<Integer> destinationsOf(List<RoomChange> changes) {
        return changes.stream().map(RoomChange::room).toList();
    }

    private WorldMap.Exit exit(int room, RoomChange change) {
        String direction = change.trigger().direction();
        return new WorldMap.Exit(
                AgiGame.roomName(room),
                direction,
                AgiGame.roomName(change.room()),
                direction.isEmpty() ? commandOf(change) : "");
    }

    private String commandOf(RoomChange change) {
        return change.trigger().command(build.resources().vocabulary());
    }

    private WorldMap.Room describe(int room, boolean isReachable) {
        Span start = build.startOf(room);
        if (!rooms.numbers().contains(room)) {
            return WorldMap.Room.missing(AgiGame.roomName(room), start);
        }
        boolean hasSource = build.logics().containsKey(room);
        return new WorldMap.Room(
                AgiGame.roomName(room),
                names.titleOf(room),
                names.of(room).map(LogicNames.Name::description).orElse(""),
                itemsIn(room),
                traitsOf(room, isReachable),
                arrivalsIn(room),
                start,
                hasSource ? start.source().span(0, start.source().text().length()) : start,
                RoomPictures.numberFor(room, code, build.resources())
                        .flatMap(picture -> thumbnails.of(picture, build.resources())));
    }

    private List<String> itemsIn(int room) {
        return build.resources().inventory().items().stream()
                .filter(item -> item.room() == room && !item.name().equals(Inventory.UNNAMED))
                .map(Inventory.Item::name)
                .toList();
    }

    private Set<WorldMap.Trait> traitsOf(int room, boolean isReachable) {
        if (rooms.start().filter(start -> start.room() == room).isPresent()) {
            return Set.of(WorldMap.Trait.START);
        }
        return isReachable ? Set.of() : Set.of(WorldMap.Trait.UNREACHABLE);
    }

    private List<String> arrivalsIn(int room) {
        return fromAnywhere.stream()
                .filter(change -> change.room() == room)
                .filter(change -> rooms.start().filter(change::equals).isEmpty())
                .map(this::commandOf)
                .distinct()
                .toList();
    }
}
