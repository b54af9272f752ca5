package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lamplight.gruescript.engine.Tags;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Entry;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Value;
import lamplight.language.WorldMap;
import lamplight.text.Html;
import lamplight.text.Wording;

/** Makes the map of a Gruescript game. */
final class MapBuilder {

    private final Index index;
    private final Set<String> reachable;
    private final Set<WorldMap.Exit> exits = new LinkedHashSet<>();
    private final Map<String, Set<String>> arrivals = new HashMap<>();
    private final Map<String, WorldMap.Room> missing = new LinkedHashMap<>();

    MapBuilder(Index index, Set<String> reachable) {
        this.index = index;
        this.reachable = reachable;
    }

    WorldMap draw() {
        index.rooms.values().forEach(this::addExits);
        BlockLocations locations = new BlockLocations(index);
        for (Declaration block : index.declarations) {
            List<Instruction.Call> calls = block.calls();
            for (int i = 0; i < calls.size(); i++) {
                Instruction.Call call = calls.get(i);
                if (call.opcode() == Command.GOTO || call.opcode() == Command.OPEN) {
                    locations.causesOf(block, i).forEach(cause -> addWay(call, cause));
                }
            }
        }
        Map<String, List<String>> items = new HashMap<>();
        index.things
                .values()
                .forEach(thing -> thing.location()
                        .ifPresent(room -> items.computeIfAbsent(room, unused -> new ArrayList<>())
                                .add(label(thing))));
        String start = index.start().map(Declaration::name).orElse("");
        List<WorldMap.Room> rooms = new ArrayList<>();
        index.rooms.values().forEach(room -> rooms.add(room(room, start, items.getOrDefault(room.name(), List.of()))));
        rooms.addAll(missing.values());
        return new WorldMap(rooms, List.copyOf(exits));
    }

    private void addExits(Declaration room) {
        Map<String, Entry> byDirection = new LinkedHashMap<>();
        room.entries(Attribute.DIR).forEach(exit -> byDirection.put(exit.word(0), exit));
        byDirection.forEach((direction, exit) -> {
            String destination = exit.word(1);
            if (!index.rooms.containsKey(destination)) {
                missing.putIfAbsent(
                        destination,
                        WorldMap.Room.missing(
                                destination,
                                room.anchor().span(exit.words().get(1).range())));
            }
            exits.add(new WorldMap.Exit(room.name(), direction, destination, ""));
        });
    }

    private void addWay(Instruction.Call call, BlockLocations.Cause cause) {
        boolean opens = call.opcode() == Command.OPEN;
        Optional<String> destination =
                BlockLocations.literal(call, opens ? 2 : 0).filter(index.rooms::containsKey);
        if (destination.isEmpty()) {
            return;
        }
        Set<String> origins =
                opens ? BlockLocations.literal(call, 0).map(Set::of).orElse(cause.rooms()) : cause.rooms();
        String direction = opens ? BlockLocations.literal(call, 1).orElse("") : cause.direction();
        if (origins.isEmpty() || origins.size() > WorldMap.MOST_ORIGINS) {
            arrivals.computeIfAbsent(destination.get(), unused -> new LinkedHashSet<>())
                    .add(cause.command());
            return;
        }
        origins.stream()
                .filter(origin -> index.rooms.containsKey(origin) && !origin.equals(destination.get()))
                .forEach(origin -> exits.add(new WorldMap.Exit(origin, direction, destination.get(), cause.command())));
    }

    private WorldMap.Room room(Declaration room, String start, List<String> items) {
        Set<WorldMap.Trait> traits = EnumSet.noneOf(WorldMap.Trait.class);
        if (room.name().equals(start)) {
            traits.add(WorldMap.Trait.START);
        }
        if (room.hasTag(Tags.DARK)) {
            traits.add(WorldMap.Trait.DARK);
        }
        if (!reachable.contains(room.name())) {
            traits.add(WorldMap.Trait.UNREACHABLE);
        }
        String title = room.entries(Attribute.PROP).stream()
                .filter(property -> property.word(0).equals("display")
                        && property.text().value().template() == null)
                .map(property -> Html.toPlainText(property.text().value().text()))
                .findFirst()
                .orElse(Wording.capitalise(room.name().replace('_', ' ')));
        return new WorldMap.Room(
                room.name(),
                title,
                Html.toPlainText(room.summary().detail()),
                items,
                traits,
                List.copyOf(arrivals.getOrDefault(room.name(), Set.of())),
                room.nameSpan(),
                room.whole());
    }

    private static String label(Declaration thing) {
        Value display = thing.head().text().value();
        boolean isPlain = !display.text().isEmpty() && display.template() == null;
        return isPlain ? Html.toPlainText(display.text()) : thing.name().replace('_', ' ');
    }
}
