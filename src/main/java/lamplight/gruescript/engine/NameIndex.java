package lamplight.gruescript.engine;

import java.util.HashMap;
import java.util.Map;

/** The numbers of things and of rooms by name. A thing and a room may have the same one. */
final class NameIndex {
    private final Map<String, Integer> things;
    private final Map<String, Integer> rooms;

    NameIndex() {
        things = new HashMap<>();
        rooms = new HashMap<>();
    }

    NameIndex(NameIndex other) {
        things = new HashMap<>(other.things);
        rooms = new HashMap<>(other.rooms);
    }

    /** {@link World#NONE} if there is none. */
    int numberOf(String name, boolean isRoom) {
        return (isRoom ? rooms : things).getOrDefault(name, World.NONE);
    }

    void put(String name, boolean isRoom, int number) {
        (isRoom ? rooms : things).put(name, number);
    }

    boolean isShared(String name) {
        return things.containsKey(name) && rooms.containsKey(name);
    }
}
