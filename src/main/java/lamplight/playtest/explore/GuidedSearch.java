package lamplight.playtest.explore;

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
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.playtest.reach.ModelGraph;
import lamplight.playtest.reach.RelevantState;
import lamplight.playtest.reach.RoughPlan;
import lamplight.playtest.reach.Snapshot;

/**
 * Looks for a way to a goal with the real engine, going first where the model's rough plan is shortest. It is for one
 * thread, which may use it again and again.
 */
public final class GuidedSearch {
    /** How many states the plan's own moves are followed for, each time that the plan gets shorter. */
    private static final int CREDIT_FOR_PROGRESS = 100;

    /** With other dice, a state that has been seen may have another future. */
    private static final int VISITS_WITH_DICE = 2;

    /** Tells whether the turn that has just been played has met a goal. */
    public interface Test {
        boolean isMetBy(Session session, Turn turn, Snapshot state);
    }

    /**
     * What is looked for.
     *
     * @param node one that must be reached for the test to be met
     * @param shunned the facts that must not come true on the way
     */
    public record Goal(int node, Test test, BitSet shunned) {}

    /** What came of a search. */
    public sealed interface Result {}

    public record Found(Session session, Route route) implements Result {}

    /** Every state from which the goal might be reached has been tried. */
    public record Impossible() implements Result {}

    /** {@code nearest} leads to the state with the shortest plan. */
    public record GaveUp(Route nearest) implements Result {}

    /** How many states it may hold, and how many it may look at in a row without getting nearer. */
    public record Limits(int states, int patience) {
        public static Limits ofStates(int states) {
            return new Limits(states, states);
        }
    }

    /** Plays a move, which is the last of its route. */
    interface Player {
        Turn play(Session session, String move, Route route);
    }

    private record Visit(Session session, Route route, Snapshot state) {}

    private record Waiting(Visit visit, int staleness, int distance, int order, boolean hasPlan) {}

    private static final Comparator<Waiting> BEST_FIRST = Comparator.comparingInt(Waiting::staleness)
            .thenComparingInt(Waiting::distance)
            .thenComparingInt(Waiting::order);

    private final RelevantState relevant;
    private final RoughPlan plan;
    private final Player player;
    private final SplittableRandom random;
    private final Novelty novelty = new Novelty();
    private final Queue<Waiting> planned = new PriorityQueue<>(BEST_FIRST);
    private final Queue<Waiting> others = new PriorityQueue<>(BEST_FIRST);
    private final Map<Long, Integer> visits = new HashMap<>();
    private int order;
    private int shortest;
    private int credit;
    private boolean isLeftToChance;
    private Route nearest = Route.START;
    private int sinceNearer;
    private long plansMade;

    public GuidedSearch(ModelGraph graph, SplittableRandom random) {
        this(graph, random, (session, move, route) -> session.play(move));
    }

    GuidedSearch(ModelGraph graph, SplittableRandom random, Player player) {
        this.player = player;
        this.relevant = graph.state;
        this.plan = new RoughPlan(graph);
        this.random = random;
    }

    public Result search(Session from, Route route, Goal goal, Limits limits, BooleanSupplier stopped) {
        novelty.clear();
        planned.clear();
        others.clear();
        visits.clear();
        shortest = Integer.MAX_VALUE;
        credit = 0;
        nearest = route;
        sinceNearer = 0;
        isLeftToChance = relevant.isLeftToChance(from);
        Visit start = new Visit(from, route, relevant.read(from));
        visits.put(start.state.key(), 1);
        others.add(new Waiting(start, 0, 0, 0, false));
        for (int round = 0; !planned.isEmpty() || !others.isEmpty(); round++) {
            if (visits.size() > limits.states() || sinceNearer > limits.patience() || stopped.getAsBoolean()) {
                return new GaveUp(nearest);
            }
            boolean followsPlan = !planned.isEmpty() && (others.isEmpty() || credit-- > 0 || round % 2 == 0);
            Waiting next = (followsPlan ? planned : others).remove();
            Optional<Found> found = next.hasPlan() ? tryEveryMove(next, goal) : followPlan(next, goal);
            if (found.isPresent()) {
                return found.get();
            }
        }
        return isLeftToChance ? new GaveUp(nearest) : new Impossible();
    }

    /** Making them is most of its work. */
    long plansMade() {
        return plansMade;
    }

    private Optional<Found> followPlan(Waiting waiting, Goal goal) {
        Visit visit = waiting.visit();
        plansMade++;
        sinceNearer++;
        if (!plan.make(visit.state, goal.node(), goal.shunned()) && !plan.isUnsure()) {
            return Optional.empty();
        }
        int distance = plan.length();
        if (distance < shortest) {
            shortest = distance;
            nearest = visit.route;
            sinceNearer = 0;
            credit = CREDIT_FOR_PROGRESS;
        }
        others.add(new Waiting(visit, waiting.staleness(), distance, order++, true));
        List<String> moves = new ArrayList<>(plan.firstMoves());
        if (plan.mayNeedWaiting()) {
            visit.session.probe().idling().ifPresent(moves::add);
        }
        return tryMoves(visit, moves, distance, planned, goal);
    }

    private Optional<Found> tryEveryMove(Waiting waiting, Goal goal) {
        Visit visit = waiting.visit();
        return tryMoves(visit, new ArrayList<>(visit.session.probe().moves()), waiting.distance(), others, goal);
    }

    private Optional<Found> tryMoves(Visit from, List<String> moves, int distance, Queue<Waiting> queue, Goal goal) {
        while (!moves.isEmpty()) {
            Collections.swap(moves, random.nextInt(moves.size()), moves.size() - 1);
            String move = moves.remove(moves.size() - 1);
            if (!from.session.offers(move)) {
                continue;
            }
            Session session = from.session.copy();
            Route route = from.route.then(move);
            Turn turn = player.play(session, move, route);
            Snapshot state = relevant.read(session);
            isLeftToChance |= relevant.isLeftToChance(session);
            if (state.hasAnyOf(goal.shunned())) {
                continue;
            }
            if (goal.test().isMetBy(session, turn, state)) {
                return Optional.of(new Found(session, route));
            }
            if (!session.isOver()
                    && visits.merge(state.key(), 1, Integer::sum) <= (isLeftToChance ? VISITS_WITH_DICE : 1)) {
                queue.add(new Waiting(
                        new Visit(session, route, state), staleness(state, distance), distance, order++, false));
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
