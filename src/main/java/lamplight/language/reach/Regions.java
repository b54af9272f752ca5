package lamplight.language.reach;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lamplight.language.WorldMap;

/** Groups the rooms into regions, such that a player who has left one can never come back to it. */
public final class Regions {
    /** A game that is larger than either of these is taken for one region, which only makes for fewer proofs. */
    private static final long MOST_WORK = 30_000_000;

    private static final int MOST_ROOMS = 500;

    private final int[] regionsOfRooms;
    private final List<BitSet> roomsOutside = new ArrayList<>();

    /** They are numbered so that every way leads from a lower region to a higher. */
    public Regions(ModelGraph graph) {
        int rooms = graph.state.roomCount();
        if (rooms > MOST_ROOMS || (long) rooms * graph.size() > MOST_WORK) {
            regionsOfRooms = new int[rooms];
            roomsOutside.add(new BitSet());
            return;
        }
        Reach reach = new Reach(graph);
        List<List<Integer>> ways = IntStream.range(0, rooms)
                .mapToObj(room -> waysFrom(room, reach))
                .toList();
        List<Set<Integer>> beyond = IntStream.range(0, rooms)
                .mapToObj(room -> WorldMap.reachable(List.of(room), ways::get))
                .toList();
        List<Set<Integer>> distinct = beyond.stream()
                .distinct()
                .sorted(Comparator.comparingInt(reached -> -reached.size()))
                .toList();
        regionsOfRooms = beyond.stream().mapToInt(distinct::indexOf).toArray();
        for (int region = 0; region < distinct.size(); region++) {
            BitSet outside = new BitSet();
            for (int room = 0; room < rooms; room++) {
                outside.set(room, regionsOfRooms[room] != region);
            }
            roomsOutside.add(outside);
        }
    }

    /** Where one turn could lead, if everything else were as the player liked. */
    private static List<Integer> waysFrom(int room, Reach reach) {
        int rooms = reach.graph.state.roomCount();
        BitSet others = new BitSet();
        others.set(0, rooms);
        others.clear(room);
        BitSet from = new BitSet();
        from.set(rooms, reach.graph.factCount);
        from.set(room);
        reach.spread(from, Reach.NO_GOAL, others);
        return reach.reachedFacts().get(0, rooms).stream().boxed().toList();
    }

    int count() {
        return roomsOutside.size();
    }

    public int of(int room) {
        return room == Snapshot.NO_FACT ? 0 : regionsOfRooms[room];
    }

    BitSet roomsOutside(int region) {
        return roomsOutside.get(region);
    }
}
