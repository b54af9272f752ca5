package lamplight.gruescript.engine;

/** The numbers of things and of rooms by name. A thing and a room may have the same one. */
final class NameIndex {
    private final NameTable things;
    private final NameTable rooms;

    NameIndex() {
        things = new NameTable();
        rooms = new NameTable();
    }

    NameIndex(NameIndex other) {
        things = new NameTable(other.things);
        rooms = new NameTable(other.rooms);
    }

    /** {@link World#NONE} if there is none. */
    int numberOf(String name, boolean isRoom) {
        return (isRoom ? rooms : things).numberOf(name);
    }

    void add(String name, boolean isRoom, int number) {
        (isRoom ? rooms : things).add(name, number);
    }

    boolean isShared(String name) {
        return things.numberOf(name) != World.NONE && rooms.numberOf(name) != World.NONE;
    }
}
