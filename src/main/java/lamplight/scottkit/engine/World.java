package lamplight.scottkit.engine;

import java.util.ArrayList;
import java.util.List;
import lamplight.language.play.RandomNumbers;
import lamplight.scottkit.model.GameData;
import lamplight.scottkit.model.Slot;

/** Everything that changes during play. A number that points outside the game reads as nothing and writes nowhere. */
final class World {
    private final GameData data;
    private final int[] places;
    private final boolean[] flags;

    final int[] storedCounters;
    final int[] storedRooms;
    final RandomNumbers random;
    int room;
    int backupRoom;
    int counter;
    int lightLeft;
    boolean over;

    World(ScottGame game, RandomNumbers random) {
        data = game.data;
        places =
                data.items().stream().mapToInt(item -> data.place(item.start())).toArray();
        flags = new boolean[game.flagCount];
        storedCounters = new int[game.storeCount];
        storedRooms = new int[game.storeCount];
        this.random = random;
        room = data.header().start();
        lightLeft = data.header().lightTime();
    }

    World(World other) {
        this(other, other.random.copy());
    }

    World(World other, RandomNumbers random) {
        data = other.data;
        places = other.places.clone();
        flags = other.flags.clone();
        storedCounters = other.storedCounters.clone();
        storedRooms = other.storedRooms.clone();
        this.random = random;
        room = other.room;
        backupRoom = other.backupRoom;
        counter = other.counter;
        lightLeft = other.lightLeft;
        over = other.over;
    }

    boolean holds(Slot.Check check) {
        int argument = check.argument();
        return switch (check.condition()) {
            case CARRIED -> placeOf(argument) == GameData.CARRIED;
            case NOT_CARRIED -> placeOf(argument) != GameData.CARRIED;
            case HERE -> placeOf(argument) == room;
            case NOT_HERE -> placeOf(argument) != room;
            case PRESENT -> isPresent(argument);
            case NOT_PRESENT -> !isPresent(argument);
            case AT -> room == argument;
            case NOT_AT -> room != argument;
            case FLAG -> flag(argument);
            case NOT_FLAG -> !flag(argument);
            case LOADED -> load() > 0;
            case NOT_LOADED -> load() == 0;
            case EXISTS -> placeOf(argument) != GameData.NOWHERE;
            case NOT_EXISTS -> placeOf(argument) == GameData.NOWHERE;
            case MOVED -> hasMoved(argument);
            case NOT_MOVED -> !hasMoved(argument);
            case COUNTER_LE -> counter <= argument;
            case COUNTER_GT -> counter > argument;
            case COUNTER_GE -> counter >= argument;
            case COUNTER_EQ -> counter == argument;
        };
    }

    int itemCount() {
        return places.length;
    }

    private boolean isItem(int item) {
        return item >= 0 && item < places.length;
    }

    int placeOf(int item) {
        return isItem(item) ? places[item] : GameData.NOWHERE;
    }

    void move(int item, int place) {
        if (isItem(item)) {
            places[item] = data.place(place);
        }
    }

    /** ScottFree writes 255 for "carried", which will not do in a game that has such a room. */
    int carriedAsSaved() {
        return data.hasRoom(GameData.CARRIED_AS_BYTE) ? GameData.CARRIED : GameData.CARRIED_AS_BYTE;
    }

    boolean isPresent(int item) {
        return placeOf(item) == GameData.CARRIED || placeOf(item) == room;
    }

    private boolean hasMoved(int item) {
        return isItem(item) && places[item] != data.place(data.items().get(item).start());
    }

    List<GameData.Item> itemsAt(int place) {
        List<GameData.Item> found = new ArrayList<>();
        for (int item = 0; item < places.length; item++) {
            if (places[item] == place) {
                found.add(data.items().get(item));
            }
        }
        return found;
    }

    private int load() {
        int carried = 0;
        for (int place : places) {
            if (place == GameData.CARRIED) {
                carried++;
            }
        }
        return carried;
    }

    /** A player whom {@code superget} took past the limit can go on picking things up, by either rules. */
    boolean handsAreFull() {
        return load() == data.header().maxLoad();
    }

    int flagCount() {
        return flags.length;
    }

    boolean flag(int number) {
        return number >= 0 && number < flags.length && flags[number];
    }

    void setFlag(int number, boolean value) {
        if (number >= 0 && number < flags.length) {
            flags[number] = value;
        }
    }

    boolean isDark() {
        return flag(GameData.DARK_FLAG) && !isPresent(GameData.LIGHT_SOURCE);
    }

    GameData.Room currentRoom() {
        return data.hasRoom(room) ? data.rooms().get(room) : GameData.Room.EMPTY;
    }
}
