package lamplight.playtest.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import lamplight.playtest.reach.ModelGraph;
import lamplight.playtest.reach.RelevantState;
import lamplight.playtest.reach.RoughPlan;
import lamplight.playtest.reach.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a way to a goal with the real engine, going first where the model's rough plan is shortest. It is for one
 * thread, which may use it again and again.
 */
public final class GuidedSearch {
    /** How many states the plan's own moves are followed for, each time that the plan gets shorter. */
    private static final int CREDIT_FOR_PROGRESS = 100;

    /** With other dice, a state that has been seen may have another future. */
    private static final int VISITS_WITH_DICE = 2;

    /**
     * What is looked for.
     *
     * @param node one that must be reached for the test to be met
     * @param shunned the facts that must not come true on the way
     */
    public record Goal(int node, Predicate<State> test, BitSet shunned) {}

    /** What came of a search. */
    public sealed interface Result {}

    public record Found(State state) implements Result {}

    /** Every state from which the goal might be reached has been tried. */
    public record Impossible() implements Result {}

    /** {@code nearest} is the state with the shortest plan. */
    public record GaveUp(State nearest) implements Result {}

    /** How many states it may hold, and how many it may look at in a row without getting nearer. */
    public record Limits(int states, int patience) {
        public static Limits ofStates(int states) {
            return new Limits(states, states);
        }
    }

    private record Waiting(State state, int staleness, int distance, int order, boolean hasPlan) {}

    private static final Comparator<Waiting> BEST_FIRST = Comparator.comparingInt(Waiting::staleness)
            .thenComparingInt(Waiting::distance)
            .thenComparingInt(Waiting::order);

    private final RelevantState relevant;
    private final RoughPlan plan;
    private final Consumer<State> observer;
    private final SplittableRandom random;
    private final Novelty novelty = new Novelty();
    private final Queue<Waiting> planned = new PriorityQueue<>(BEST_FIRST);
    private final Queue<Waiting> others = new PriorityQueue<>(BEST_FIRST);
    private final Map<Long, Integer> visits = new HashMap<>();
    private int order;
    private int shortest;
    private int credit;
    private boolean isLeftToChance;
    private @Nullable State nearest;
    private int sinceNearer;
    private long plansMade;

    public GuidedSearch(ModelGraph graph, SplittableRandom random) {
        this(graph, random, state -> {});
    }

    /** The observer is shown every state that is played. */
    public GuidedSearch(ModelGraph graph, SplittableRandom random, Consumer<State> observer) {
        this.observer = observer;
        this.relevant = graph.state;
        this.plan = new RoughPlan(graph);
        this.random = random;
    }

    public Result search(State from, Goal goal, Limits limits, BooleanSupplier stopped) {
        novelty.clear();
        planned.clear();
        others.clear();
        visits.clear();
        shortest = Integer.MAX_VALUE;
        credit = 0;
        nearest = from;
        sinceNearer = 0;
        isLeftToChance = relevant.isLeftToChance(from.session());
        visits.put(from.snapshot(relevant).key(), 1);
        others.add(new Waiting(from, 0, 0, 0, false));
        for (int round = 0; !planned.isEmpty() || !others.isEmpty(); round++) {
            if (visits.size() > limits.states() || sinceNearer > limits.patience() || stopped.getAsBoolean()) {
                return new GaveUp(requireNonNull(nearest));
            }
            boolean followsPlan = !planned.isEmpty() && (others.isEmpty() || credit-- > 0 || round % 2 == 0);
            Waiting next = (followsPlan ? planned : others).remove();
            Optional<Found> found = next.hasPlan() ? tryEveryMove(next, goal) : followPlan(next, goal);
            if (found.isPresent()) {
                return found.get();
            }
        }
        return isLeftToChance ? new GaveUp(requireNonNull(nearest)) : new Impossible();
    }

    /** Making them is most of its work. */
    public long plansMade() {
        return plansMade;
    }

    private Optional<Found> followPlan(Waiting waiting, Goal goal) {
        State state = waiting.state();
        plansMade++;
        sinceNearer++;
        if (!plan.make(state.snapshot(relevant), goal.node(), goal.shunned()) && !plan.isUnsure()) {
            return Optional.empty();
        }
        int distance = plan.length();
        if (distance < shortest) {
            shortest = distance;
            nearest = state;
            sinceNearer = 0;
            credit = CREDIT_FOR_PROGRESS;
        }
        others.add(new Waiting(state, waiting.staleness(), distance, order++, true));
        List<String> moves = new ArrayList<>(plan.firstMoves());
        if (plan.mayNeedWaiting()) {
            state.probe().idling().ifPresent(moves::add);
        }
        return tryMoves(state, moves, distance, planned, goal);
    }

    private Optional<Found> tryEveryMove(Waiting waiting, Goal goal) {
        State state = waiting.state();
        return tryMoves(state, new ArrayList<>(state.probe().moves()), waiting.distance(), others, goal);
    }

    private Optional<Found> tryMoves(State from, List<String> moves, int distance, Queue<Waiting> queue, Goal goal) {
        while (!moves.isEmpty()) {
            Collections.swap(moves, random.nextInt(moves.size()), moves.size() - 1);
            String move = moves.remove(moves.size() - 1);
            if (!from.offers(move)) {
                continue;
            }
            State next = from.after(move);
            observer.accept(next);
            Snapshot snapshot = next.snapshot(relevant);
            isLeftToChance |= relevant.isLeftToChance(next.session());
            if (snapshot.hasAnyOf(goal.shunned())) {
                continue;
            }
            if (goal.test().test(next)) {
                return Optional.of(new Found(next));
            }
            if (!next.isOver()
                    && visits.merge(snapshot.key(), 1, Integer::sum) <= (isLeftToChance ? VISITS_WITH_DICE : 1)) {
                queue.add(new Waiting(next, staleness(snapshot, distance), distance, order++, false));
            }
        }
        return Optional.empty();
    }

    /** 0 for a state in which a fact is new at its distance, 1 if a fact is new only in its room, and otherwise 2. */
    private int staleness(Snapshot state, int distance) {
        boolean hasNewFact = false;
        boolean hasNewPair = false;
        int room = state.factOf(RelevantState.ROOM);
        for (int part = 0; part < state.parts(); part++) {
            hasNewFact |= novelty.add(distance, state.factOf(part), -1);
            hasNewPair |= novelty.add(distance, state.factOf(part), room);
        }
        return hasNewFact ? 0 : hasNewPair ? 1 : 2;
    }
}
