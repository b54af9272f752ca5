package lamplight.agi.flow;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lamplight.agi.model.Resources;

/** Some of the numbers that the current room's var can hold. It never changes. */
public final class RoomSet {
    public static final RoomSet NONE = new RoomSet(new BitSet());
    public static final RoomSet ALL = where(room -> true);

    private final BitSet rooms;

    private RoomSet(BitSet rooms) {
        this.rooms = rooms;
    }

    public static RoomSet of(int room) {
        BitSet rooms = new BitSet();
        rooms.set(room);
        return new RoomSet(rooms);
    }

    public static RoomSet where(IntPredicate test) {
        BitSet rooms = new BitSet();
        IntStream.range(0, Resources.MOST).filter(test).forEach(rooms::set);
        return new RoomSet(rooms);
    }

    public RoomSet and(RoomSet other) {
        BitSet both = copy();
        both.and(other.rooms);
        return keptIfSame(both);
    }

    public RoomSet or(RoomSet other) {
        BitSet either = copy();
        either.or(other.rooms);
        return keptIfSame(either);
    }

    public RoomSet without(RoomSet other) {
        BitSet rest = copy();
        rest.andNot(other.rooms);
        return keptIfSame(rest);
    }

    private BitSet copy() {
        return (BitSet) rooms.clone();
    }

    /** Nearly all of a logic's commands run in the same rooms, and can share one set. */
    private RoomSet keptIfSame(BitSet result) {
        return result.equals(rooms) ? this : new RoomSet(result);
    }

    public boolean contains(int room) {
        return rooms.get(room);
    }

    public boolean isEmpty() {
        return rooms.isEmpty();
    }

    public int size() {
        return rooms.cardinality();
    }

    /** Whether it is better told by the rooms that it leaves out. */
    public boolean isMostRooms() {
        return size() > Resources.MOST / 2;
    }

    public List<Integer> numbers() {
        return rooms.stream().boxed().toList();
    }
}
