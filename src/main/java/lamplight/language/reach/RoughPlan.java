package lamplight.language.reach;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import lamplight.language.model.Move;
import lamplight.language.model.Node;

/** A way to a goal that would work if nothing were ever lost. Its length guides a search, and so do its first moves. */
public final class RoughPlan {
    private static final int COST_IF_UNLIKELY = 100;

    private final Reach reach;
    private final ModelGraph graph;
    private final int[] visits;
    private final int[] waiting;
    private final int[] facts;
    private final Set<String> firstMoves = new LinkedHashSet<>();
    private BitSet shunned = new BitSet();
    private boolean isUnlikely;
    private boolean needsLuck;
    private int visit;
    private int length;
    private int moveCount;
    private int firstFacts;

    public RoughPlan(ModelGraph graph) {
        this.graph = graph;
        this.reach = new Reach(graph);
        this.visits = new int[graph.size()];
        this.facts = new int[graph.factCount];
        this.waiting = new int[graph.size()];
    }

    /** Returns whether there is one. */
    public boolean make(Snapshot from, int goal) {
        return make(from, goal, new BitSet());
    }

    /** The same without some facts. */
    public boolean make(Snapshot from, int goal, BitSet shunned) {
        this.shunned = shunned;
        reach.spread(from, goal, shunned);
        return turnTo(goal);
    }

    /** Makes a plan for another goal from the same state, which takes less work. */
    public boolean turnTo(int goal) {
        firstMoves.clear();
        needsLuck = false;
        length = 0;
        moveCount = 0;
        firstFacts = 0;
        isUnlikely = !reach.run(goal, shunned);
        if (isUnlikely) {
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
        needsLuck |= graph.node(node).equals(Node.DICE);
        isUnlikely |= node == graph.lastResort;
        if (node < graph.factCount) {
            if (round > 0) {
                facts[length++] = node;
            }
            firstFacts += round == 1 ? 1 : 0;
        } else if (graph.node(node) instanceof Move move) {
            moveCount++;
            if (round == 0) {
                firstMoves.add(move.command());
            }
        }
    }

    /** How many facts it has to bring about. It is large if there is no plan, or only an unlikely one. */
    public int length() {
        return length + (isUnlikely ? COST_IF_UNLIKELY : 0);
    }

    /** Those facts, but for the rooms on the way. */
    public IntStream gains() {
        return Arrays.stream(facts, 0, length).filter(fact -> fact >= graph.state.roomCount());
    }

    /** All the facts that can come true, in the plan or not, with the nearest first. */
    public IntStream factsInReach() {
        reach.run(Reach.NO_GOAL, shunned);
        return reach.factsInOrder();
    }

    /** Those of them, but for rooms, that any way to a node needs, with no other fact in between. */
    public IntStream factsOfAnyWayTo(int node) {
        BitSet before = new BitSet();
        int count = 0;
        waiting[count++] = node;
        before.set(node);
        while (count > 0) {
            for (int input : graph.inputs[waiting[--count]]) {
                if (!before.get(input) && input >= graph.factCount) {
                    waiting[count++] = input;
                }
                before.set(input);
            }
        }
        return factsInReach().filter(fact -> before.get(fact) && fact != node && fact >= graph.state.roomCount());
    }

    /** How many facts of an earlier state are out of reach. */
    public int countLostSince(Snapshot earlier) {
        reach.run(Reach.NO_GOAL, shunned);
        int lost = 0;
        for (int part = 0; part < earlier.parts(); part++) {
            lost += earlier.factOf(part) == Snapshot.NO_FACT || reach.isReached(earlier.factOf(part)) ? 0 : 1;
        }
        return lost;
    }

    public int moveCount() {
        return moveCount;
    }

    /** The commands in it that can be given now. */
    public Set<String> firstMoves() {
        return firstMoves;
    }

    /** Whether something in it may happen by itself, if the player lets a turn go by. */
    public boolean mayNeedWaiting() {
        return firstMoves.isEmpty() || firstFacts > firstMoves.size();
    }

    public boolean needsLuck() {
        return needsLuck;
    }

    /** Whether the lack of a plan proves nothing. */
    public boolean isUnsure() {
        return reach.isUnsure();
    }
}
