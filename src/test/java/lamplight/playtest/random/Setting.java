package lamplight.playtest.random;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A game's rooms and things, in either language. */
final class Setting {
    static final String START = "hall";

    /** A thing that cannot be carried. */
    static final String GUARD = "troll";

    /** The thing that gives light, where there is darkness. */
    static final String LAMP = "lamp";

    static final List<String> VERBS = List.of("push", "rub", "eat", "use");

    /** What a game uses its counter for. */
    enum Counting {
        NOTHING,
        TURNS,
        COINS
    }

    record Exit(String direction, String room) {}

    final List<String> rooms;
    final List<String> items;
    final Counting counting;
    final boolean hasDarkness;

    /** How much the player can carry. */
    final int load;

    private final Choices choices;
    private final Map<String, String> places = new HashMap<>();
    private final Map<String, List<Exit>> exits = new HashMap<>();

    Setting(Choices choices) {
        this.choices = choices;
        rooms = List.of(START, "yard", "cellar").subList(0, choices.oneIn(3) ? 2 : 3);
        counting = choices.any(List.of(Counting.NOTHING, Counting.NOTHING, Counting.TURNS, Counting.COINS));
        boolean hasRoomForMore = counting == Counting.NOTHING && (rooms.size() == 2 || choices.oneIn(5));
        items = List.of(LAMP, "key", "bread").subList(0, hasRoomForMore ? 3 : 2);
        hasDarkness = choices.oneIn(5);
        load = choices.oneIn(3) ? choices.between(items.size() - 1, 2) : items.size() + 1;
        items.forEach(item -> places.put(item, choices.any(rooms.subList(0, choices.between(1, rooms.size())))));
        places.put(GUARD, room());
        for (int room = 0; room < rooms.size(); room++) {
            exits.put(rooms.get(room), chooseExits(room));
        }
    }

    /** The rooms are in a row. Some steps along it cannot be taken back, and some rows close into a ring. */
    private List<Exit> chooseExits(int room) {
        Exit onward = new Exit("north", rooms.get((room + 1) % rooms.size()));
        Exit back = new Exit("south", rooms.get(Math.max(0, room - 1)));
        boolean hasOnward = room + 1 < rooms.size() || choices.oneIn(4);
        boolean hasBack = room > 0 && !choices.oneIn(8);
        return hasBack ? hasOnward ? List.of(onward, back) : List.of(back) : hasOnward ? List.of(onward) : List.of();
    }

    String room() {
        return choices.any(rooms);
    }

    String item() {
        return choices.any(items);
    }

    /** An item, or now and then the guard. */
    String thing() {
        return choices.oneIn(5) ? GUARD : item();
    }

    String verb() {
        return choices.any(VERBS);
    }

    /** Absent for a thing that starts out of play. */
    Optional<String> placeOf(String thing) {
        return Optional.ofNullable(places.get(thing));
    }

    void hide(String thing) {
        places.remove(thing);
    }

    List<Exit> exitsOf(String room) {
        return exits.getOrDefault(room, List.of());
    }

    void closeWayNorth(String room) {
        exits.put(
                room,
                exitsOf(room).stream()
                        .filter(exit -> !exit.direction().equals("north"))
                        .toList());
    }
}
