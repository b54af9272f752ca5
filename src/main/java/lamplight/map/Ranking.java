package lamplight.map;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Numbers the nodes of a connected graph without cycles so that every edge goes up, and most by only 1. */
final class Ranking {
    /** An edge between the tree and a node outside it. Its slack is its key, less or plus how far the tree has moved. */
    private record Reach(int key, int node) {}

    private static final Comparator<Reach> NEAREST =
            Comparator.comparingInt(Reach::key).thenComparingInt(Reach::node);

    private final List<List<Integer>> after = new ArrayList<>();
    private final List<List<Integer>> before = new ArrayList<>();
    private final int[] ranks;

    Ranking(int nodes) {
        ranks = new int[nodes];
        for (int node = 0; node < nodes; node++) {
            after.add(new ArrayList<>());
            before.add(new ArrayList<>());
        }
    }

    void order(int first, int second) {
        after.get(first).add(second);
        before.get(second).add(first);
    }

    /** The first node gets 0. */
    int[] solve() {
        rankByLongestPath();
        return tightened();
    }

    private void rankByLongestPath() {
        int[] unranked = before.stream().mapToInt(List::size).toArray();
        Deque<Integer> ready = new ArrayDeque<>(IntStream.range(0, ranks.length)
                .filter(node -> unranked[node] == 0)
                .boxed()
                .toList());
        while (!ready.isEmpty()) {
            int node = ready.remove();
            for (int next : after.get(node)) {
                ranks[next] = Math.max(ranks[next], ranks[node] + 1);
                if (--unranked[next] == 0) {
                    ready.add(next);
                }
            }
        }
    }

    /** Grows a tree of edges of length 1, moving the whole tree to meet the nearest node outside it, as Graphviz does. */
    private int[] tightened() {
        int[] inTree = new int[ranks.length];
        boolean[] joined = new boolean[ranks.length];
        Queue<Reach> upward = new PriorityQueue<>(NEAREST);
        Queue<Reach> downward = new PriorityQueue<>(NEAREST);
        int shift = ranks[0];
        int node = 0;
        while (true) {
            joined[node] = true;
            inTree[node] = ranks[node] - shift;
            for (int next : after.get(node)) {
                upward.add(new Reach(ranks[next] - inTree[node] - 1, next));
            }
            for (int previous : before.get(node)) {
                downward.add(new Reach(inTree[node] - ranks[previous] - 1, previous));
            }
            Reach up = nearestOutside(upward, joined);
            Reach down = nearestOutside(downward, joined);
            if (up != null && (down == null || up.key() - shift <= down.key() + shift)) {
                shift = up.key();
                node = up.node();
            } else if (down != null) {
                shift = -down.key();
                node = down.node();
            } else {
                return inTree;
            }
        }
    }

    private static @Nullable Reach nearestOutside(Queue<Reach> reaches, boolean[] joined) {
        while (!reaches.isEmpty() && joined[reaches.element().node()]) {
            reaches.remove();
        }
        return reaches.peek();
    }
}
