package lamplight.scottkit.analysis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lamplight.language.WorldMap;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.CompiledAction;
import lamplight.scottkit.compiler.Draft;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.ScottRules;
import lamplight.scottkit.data.Slot;
import lamplight.text.Wording;

/** Makes the map of a ScottKit game. */
final class MapBuilder {
    private final Compilation compilation;
    private final GameData data;
    private final Map<String, Integer> numbers;
    private final ActionLocations locations;
    private final Set<WorldMap.Exit> exits = new LinkedHashSet<>();
    private final Map<Integer, Set<String>> arrivals = new HashMap<>();
    private final Map<String, WorldMap.Room> missing = new LinkedHashMap<>();

    MapBuilder(Compilation compilation) {
        this.compilation = compilation;
        this.data = compilation.data();
        this.numbers = compilation.resolver().numbers(Parameter.ROOM);
        this.locations = new ActionLocations(compilation);
    }

    WorldMap draw() {
        numbers.values().forEach(this::addExits);
        compilation.actions().forEach(this::addWays);
        Set<Integer> reachable = WorldChecks.reachable(compilation);
        Set<Integer> dark = locations.darkRooms();
        Map<Integer, List<String>> items = data.items().stream()
                .filter(item -> !item.text().isBlank())
                .collect(Collectors.groupingBy(
                        GameData.Item::start, Collectors.mapping(item -> plain(item.text()), Collectors.toList())));
        List<WorldMap.Room> rooms = new ArrayList<>();
        numbers.forEach((name, number) -> {
            Draft.Room room = declared(number);
            String text = room.text.text();
            rooms.add(new WorldMap.Room(
                    name,
                    Wording.capitalise(name.replace('_', ' ')),
                    plain(text.startsWith("*") ? text.substring(1) : "I'm in a " + text),
                    items.getOrDefault(number, List.of()),
                    traits(number, reachable, dark),
                    List.copyOf(arrivals.getOrDefault(number, Set.of())),
                    room.name.span(),
                    room.whole()));
        });
        rooms.addAll(missing.values());
        return new WorldMap(rooms, List.copyOf(exits));
    }

    private Draft.Room declared(int number) {
        return compilation.resolver().roomNumbered(number).orElseThrow();
    }

    private Optional<String> nameOf(int number) {
        return compilation.resolver().roomNumbered(number).map(room -> room.name.text());
    }

    private static String plain(String text) {
        return text.replace('`', '"').replace('\n', ' ');
    }

    private void addExits(int number) {
        Draft.Room room = declared(number);
        room.exits.forEach((direction, exit) -> {
            int target = data.rooms().get(number).exit(direction);
            Draft.Term written = exit.destination();
            if (target == GameData.NOWHERE) {
                return;
            }
            if (nameOf(target).isEmpty()) {
                missing.putIfAbsent(written.text(), WorldMap.Room.missing(written.text(), written.span()));
            }
            exits.add(new WorldMap.Exit(
                    room.name.text(), direction.word(), nameOf(target).orElse(written.text()), ""));
        });
    }

    private void addWays(CompiledAction action) {
        CompiledAction leader = locations.leaderOf(action);
        if (leader.direction().isPresent() && compilation.draft().rules() == ScottRules.SCOTTFREE) {
            return;
        }
        String command = leader.draft().isOccurrence
                ? "by itself"
                : leader.draft().title().toLowerCase(Locale.ROOT);
        if (action.has(Result.DIE)) {
            arrive(data.rooms().size() - 1, "dying");
            return;
        }
        Optional<Integer> destination =
                action.effectsOf(Result.GOTO).map(Slot.Effect::first).reduce((earlier, later) -> later);
        if (destination.flatMap(this::nameOf).isEmpty()) {
            return;
        }
        Set<Integer> origins = locations.roomsOf(action);
        if (origins.isEmpty() || origins.size() > WorldMap.MOST_ORIGINS) {
            arrive(destination.get(), command);
            return;
        }
        String direction = leader.direction().map(Direction::word).orElse("");
        origins.stream()
                .filter(origin -> !origin.equals(destination.get()))
                .flatMap(origin -> nameOf(origin).stream())
                .forEach(origin -> exits.add(new WorldMap.Exit(
                        origin, direction, nameOf(destination.get()).orElseThrow(), command)));
    }

    private void arrive(int room, String command) {
        arrivals.computeIfAbsent(room, unused -> new LinkedHashSet<>()).add(command);
    }

    private Set<WorldMap.Trait> traits(int number, Set<Integer> reachable, Set<Integer> dark) {
        Set<WorldMap.Trait> traits = EnumSet.noneOf(WorldMap.Trait.class);
        if (number == data.header().start()) {
            traits.add(WorldMap.Trait.START);
        }
        if (number == data.header().treasury() && data.header().treasures() > 0) {
            traits.add(WorldMap.Trait.TREASURY);
        }
        if (dark.contains(number)) {
            traits.add(WorldMap.Trait.DARK);
        }
        if (!reachable.contains(number)) {
            traits.add(WorldMap.Trait.UNREACHABLE);
        }
        return traits;
    }
}
