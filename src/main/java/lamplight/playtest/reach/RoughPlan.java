package lamplight.playtest.reach;

import java.util.BitSet;

import java.util.LinkedHashSet;
import lamplight.language.model.Move;
import java.util.Set;

/** A way to a goal that would work if nothing were ever lost. Its length guides a search, and so do its first moves. */
public final class RoughPlan {
    private final Reach reach;
    private final ModelGraph graph;
    private final int[] visits;
    private final int[] waiting;
    private final Set<String> firstMoves = new LinkedHashSet<>();
    private int visit;
    private int length;
    private int firstFacts;

    public RoughPlan(ModelGraph graph) {
        this.graph = graph;
        this.reach = new Reach(graph);
        this.visits = new int[graph.size()];
        this.waiting = new int[graph.size()];
    }

    /** Returns whether there is one. */
    public boolean make(Snapshot from, int goal, BitSet shunned) {
        firstMoves.clear();
        length = 0;
        firstFacts = 0;
        if (!reach.spread(from, goal, shunned)) {
            return false;
        }
        visit++;
        int count = 0;
        waiting[count++] = goal;
        while (count > 0) {
            int node = waiting[--count];
            note(node);
            for (int input : reach.supportOf(node)) {
                if (visits[input] != visit) {
                    visits[input] = visit;
                    waiting[count++] = input;
                }
            }
        }
        return true;
    }

    private void note(int node) {
        int round = reach.rounds[node];
        if (node < graph.factCount) {
            length += round > 0 ? 1 : 0;
            firstFacts += round == 1 ? 1 : 0;
        } else if (round == 0 && graph.node(node) instanceof Move move) {
            firstMoves.add(move.command());
        }
    }

    /** How many facts it has to bring about. */
    public int length() {
        return length;
    }

    /** The commands in it that can be given now. */
    public Set<String> firstMoves() {
        return firstMoves;
    }

    /** Whether something in it may happen by itself, if the player lets a turn go by. */
    public boolean mayNeedWaiting() {
        return firstMoves.isEmpty() || firstFacts > firstMoves.size();
    }

    /** Whether the lack of a plan proves nothing. */
    public boolean isUnsure() {
        return reach.isUnsure();
    }
}
