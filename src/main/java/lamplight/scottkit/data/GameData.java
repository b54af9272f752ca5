package lamplight.scottkit.data;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A compiled game: what a Scott Adams file holds. Everything refers to everything else by number. */
public record GameData(
        Header header,
        List<Slot> slots,
        List<String> verbs,
        List<String> nouns,
        List<Room> rooms,
        List<String> messages,
        List<Item> items) {

    public static final int NOWHERE = 0;
    public static final int CARRIED = -1;

    /** How interpreters that keep a room in a byte write {@link #CARRIED}. */
    public static final int CARRIED_AS_BYTE = 255;

    public static final int NO_LIMIT = -1;
    public static final int LIGHT_SOURCE = 9;
    public static final int DARK_FLAG = 15;
    public static final int LIGHT_OUT_FLAG = 16;
    public static final int FLAGS = 32;
    public static final int STORES = 16;

    /** The messages that fit in either half of a pair of results. A later one has to come first. */
    public static final int LOW_MESSAGES = 99;

    /** As many as fit where a pair of results is kept in 16 bits with a sign. */
    public static final int MOST_SIGNED_MESSAGES = 167;

    public static final int MOST_MESSAGES = 385;

    public record Header(
            int unknown1,
            int maxLoad,
            int start,
            int treasures,
            int wordLength,
            int lightTime,
            int treasury,
            int version,
            int ident,
            int unknown2) {

        public Header withUnknown1(int value) {
            return new Header(
                    value, maxLoad, start, treasures, wordLength, lightTime, treasury, version, ident, unknown2);
        }

        public Header withLightTime(int turns) {
            return new Header(
                    unknown1, maxLoad, start, treasures, wordLength, turns, treasury, version, ident, unknown2);
        }
    }

    /** Its exits are in the order of {@link Direction}, with {@link #NOWHERE} for none. */
    public record Room(String text, List<Integer> exits) {
        public static final Room EMPTY = new Room("", Collections.nCopies(Direction.ALL.size(), NOWHERE));

        public int exit(Direction direction) {
            return exits.get(direction.noun() - 1);
        }
    }

    /** {@code called} is the word by which GET and DROP know it. */
    public record Item(String text, Optional<String> called, int start) {
        /** From its text as a file holds it, which ends in any word between slashes. */
        public static Item ofStoredText(String stored, int start) {
            int slash = stored.endsWith("/") ? stored.lastIndexOf('/', stored.length() - 2) : -1;
            if (slash < 0) {
                return new Item(stored, Optional.empty(), start);
            }
            String word = stored.substring(slash + 1, stored.length() - 1);
            return new Item(stored.substring(0, slash), Optional.of(word), start);
        }

        public String storedText() {
            return text + called.map(word -> "/" + word + "/").orElse("");
        }

        /** Whether ScottFree's GET ALL and DROP ALL apply to it. */
        public boolean isMovedByAll() {
            return called.filter(word -> !word.startsWith("*")).isPresent();
        }

        public boolean isTreasure() {
            return text.startsWith("*");
        }
    }

    public boolean hasRoom(int room) {
        return room >= 0 && room < rooms.size();
    }

    /** A number that points outside the game gives a room with nothing to it. */
    public Room room(int number) {
        return hasRoom(number) ? rooms.get(number) : Room.EMPTY;
    }

    /** An item's place, with both ways of writing "carried" made the same. */
    public int place(int room) {
        return room == CARRIED_AS_BYTE && !hasRoom(room) ? CARRIED : room;
    }

    /** The first argument of each use of a result. */
    public IntStream argumentsOf(Result result) {
        return slots.stream()
                .flatMap(slot -> slot.effects().stream())
                .filter(effect -> effect.result() == result)
                .mapToInt(Slot.Effect::first);
    }

    /** Every value that the game's conditions and results give for a kind of parameter. */
    public IntStream argumentsFor(Parameter parameter) {
        return slots.stream().flatMapToInt(slot -> slot.argumentsFor(parameter));
    }
}
