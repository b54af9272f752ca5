package lamplight.map;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What is known of rooms' positions along one axis: which are level with each other, and which come before which. */
final class Axis {
    /** Each room's line: a room that stands for all those that are level with it. */
    private final int[] lines;

    private final List<List<Integer>> members = new ArrayList<>();

    /** For each line, the rooms that must lie beyond it. */
    private final List<List<Integer>> beyond = new ArrayList<>();

    Axis(int rooms) {
        lines = IntStream.range(0, rooms).toArray();
        for (int room = 0; room < rooms; room++) {
            members.add(new ArrayList<>(List.of(room)));
            beyond.add(new ArrayList<>());
        }
    }

    int lineOf(int room) {
        return lines[room];
    }

    List<Integer> levelWith(int room) {
        return members.get(lines[room]);
    }

    boolean canOrder(int first, int second) {
        return !leadsTo(lines[second], lines[first]);
    }

    boolean canLevel(int one, int other) {
        return lines[one] == lines[other] || (canOrder(one, other) && canOrder(other, one));
    }

    private boolean leadsTo(int from, int to) {
        BitSet seen = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(from));
        while (!waiting.isEmpty()) {
            int line = waiting.pop();
            if (line == to) {
                return true;
            }
            for (int room : beyond.get(line)) {
                if (!seen.get(lines[room])) {
                    seen.set(lines[room]);
                    waiting.push(lines[room]);
                }
            }
        }
        return false;
    }

    void order(int first, int second) {
        beyond.get(lines[first]).add(second);
    }

    /** Takes back the last {@link #order} that put something beyond this room. */
    void retract(int first) {
        List<Integer> rooms = beyond.get(lines[first]);
        rooms.remove(rooms.size() - 1);
    }

    void level(int one, int other) {
        int kept = lines[one];
        int gone = lines[other];
        if (kept != gone) {
            members.get(gone).forEach(room -> lines[room] = kept);
            members.get(kept).addAll(members.set(gone, List.of()));
            beyond.get(kept).addAll(beyond.set(gone, List.of()));
        }
    }

    /** Positions for some connected rooms, in their order, that meet every demand and leave few gaps. */
    int[] solve(List<Integer> rooms) {
        Map<Integer, Integer> ranks = new HashMap<>();
        rooms.forEach(room -> ranks.putIfAbsent(lines[room], ranks.size()));
        Ranking ranking = new Ranking(ranks.size());
        ranks.forEach((line, rank) ->
                beyond.get(line).forEach(room -> ranking.order(rank, requireNonNull(ranks.get(lines[room])))));
        int[] positions = ranking.solve();
        return rooms.stream()
                .mapToInt(room -> positions[requireNonNull(ranks.get(lines[room]))])
                .toArray();
    }
}
