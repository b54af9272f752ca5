package lamplight.playtest.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import lamplight.language.reach.ModelGraph;
import lamplight.language.reach.RelevantState;
import lamplight.language.reach.RoughPlan;
import lamplight.language.reach.Snapshot;

/**
 * Looks for a way to a goal with the real engine, going first where something is new and the model's rough plan is
 * shortest. It is for one thread, which may use it again and again.
 */
public final class GuidedSearch {
    /** How many states the plan's own moves are followed for, each time that the plan gets shorter. */
    private static final int CREDIT_FOR_PROGRESS = 30;

    private static final int MOVES_BETWEEN_STOPS = 16;
    private static final int NO_DETOUR = Integer.MIN_VALUE;

    /**
     * What is looked for.
     *
     * @param node one that must be reached for the test to be met
     * @param shunned the facts that must not come true on the way
     * @param step a node to go by on the way. If it is a fact, it is enough that it comes true with the goal still in reach.
     */
    public record Goal(int node, Predicate<State> test, BitSet shunned, int step) {
        public Goal(int node, Predicate<State> test, BitSet shunned) {
            this(node, test, shunned, node);
        }
    }

    /** What came of a search. */
    public sealed interface Result {}

    public record Found(State state) implements Result {}

    /** Every state from which the goal might be reached has been tried. */
    public record Impossible() implements Result {}

    public record GaveUp() implements Result {}

    /** How many states it may hold, and how many it may look at in a row without getting nearer. */
    public record Limits(int states, int patience) {
        public static Limits ofStates(int states) {
            return new Limits(states, states);
        }
    }

    /** Hears what a search comes across. */
    public interface Observer {
        default void played(State state) {}

        /** The goal may still be reached from a state, by a plan that the search will soon use for another. */
        default void planned(State state, RoughPlan plan) {}
    }

    /** The lengths of two rough plans. */
    private record Distance(int toStep, int toGoal) {}

    /** Until a state has a plan of its own, it goes by the distance of the one before it. */
    private record Waiting(
            State state, boolean hasPlan, int staleness, Distance distance, int sinceDetour, int order) {}

    private static final Comparator<Waiting> BEST_FIRST = Comparator.comparingInt(Waiting::staleness)
            .thenComparingInt(waiting -> waiting.distance.toStep)
            .thenComparingInt(waiting -> waiting.distance.toGoal)
            .thenComparingInt(Waiting::order);

    private final RelevantState relevant;
    private final Features features;
    private final RoughPlan plan;
    private final Novelty novelty;
    private final Observer observer;
    private final SplittableRandom random;

    /** For a move of a plan, the detour that last made it work, such as a breath before a dive. */
    private final Map<String, String> precautions = new HashMap<>();

    public GuidedSearch(ModelGraph graph, SplittableRandom random) {
        this(graph, random, new Observer() {});
    }

    public GuidedSearch(ModelGraph graph, SplittableRandom random, Observer observer) {
        this.relevant = graph.state;
        this.features = new Features(relevant);
        this.plan = new RoughPlan(graph);
        this.novelty = new Novelty(features.parts());
        this.observer = observer;
        this.random = random;
    }

    public Result search(State from, Goal goal, Limits limits, BooleanSupplier stopped) {
        return new Run(goal, stopped).from(from, limits);
    }

    private final class Run {
        private final Goal goal;
        private final BooleanSupplier stopped;
        private final Queue<Waiting> planned = new PriorityQueue<>(BEST_FIRST);
        private final Queue<Waiting> others = new PriorityQueue<>(BEST_FIRST);
        private final Set<Long> seen = new HashSet<>();
        private int order;
        private int shortest = Integer.MAX_VALUE;
        private int sinceNearer;
        private boolean mayMissStates;

        Run(Goal goal, BooleanSupplier stopped) {
            this.goal = goal;
            this.stopped = stopped;
        }

        Result from(State start, Limits limits) {
            novelty.beginAt(features.of(start));
            mayMissStates = relevant.isLeftToChance(start.session());
            seen.add(start.snapshot(relevant).key());
            others.add(new Waiting(start, false, Novelty.NEW, new Distance(0, 0), NO_DETOUR, order++));
            for (int round = 0; !planned.isEmpty() || !others.isEmpty(); round++) {
                if (seen.size() > limits.states() || sinceNearer > limits.patience() || stopped.getAsBoolean()) {
                    return new GaveUp();
                }
                boolean followsPlan =
                        !planned.isEmpty() && (others.isEmpty() || sinceNearer < CREDIT_FOR_PROGRESS || round % 2 == 0);
                Waiting waiting = (followsPlan ? planned : others).remove();
                Optional<State> found = waiting.hasPlan
                        ? tryMoves(waiting.state, waiting.state.probe().moves(), waiting.distance, 0)
                        : followPlan(waiting);
                if (found.isPresent()) {
                    return new Found(found.get());
                }
            }
            return mayMissStates ? new GaveUp() : new Impossible();
        }

        private Optional<State> followPlan(Waiting waiting) {
            State state = waiting.state;
            Snapshot snapshot = state.snapshot(relevant);
            sinceNearer++;
            if (!plan.make(snapshot, goal.node, goal.shunned) && !plan.isUnsure()) {
                return Optional.empty();
            }
            int toGoal = plan.length();
            observer.planned(state, plan);
            if (goal.step != goal.node) {
                if (goal.step < relevant.facts().size() && snapshot.has(goal.step)) {
                    learnFrom(waiting);
                    return Optional.of(state);
                }
                if (!plan.turnTo(goal.step)) {
                    return Optional.empty();
                }
            }
            Distance distance = new Distance(plan.length(), toGoal);
            if (distance.toStep < shortest) {
                shortest = distance.toStep;
                sinceNearer = 0;
                learnFrom(waiting);
            }
            others.add(new Waiting(state, true, waiting.staleness, distance, NO_DETOUR, order++));
            Set<String> moves = new LinkedHashSet<>(plan.firstMoves());
            plan.firstMoves().forEach(move -> moves.add(precautions.getOrDefault(move, move)));
            state.probe().idling().filter(idling -> plan.mayNeedWaiting()).ifPresent(moves::add);
            return tryMoves(state, List.copyOf(moves), distance, waiting.sinceDetour + 1);
        }

        private void learnFrom(Waiting nearer) {
            if (nearer.sinceDetour == 1) {
                List<String> commands = nearer.state.route().commands();
                precautions.put(nearer.state.route().last(), commands.get(commands.size() - 2));
            }
        }

        private Optional<State> tryMoves(State from, List<String> given, Distance distance, int sinceDetour) {
            boolean arePlanned = sinceDetour != 0;
            List<String> moves = new ArrayList<>(given);
            int[] before = features.of(from);
            // With other dice, a state that has been seen may have another future. One try again from each is enough.
            boolean mayRepeat = arePlanned && plan.needsLuck();
            while (!moves.isEmpty()) {
                if (moves.size() % MOVES_BETWEEN_STOPS == 0 && stopped.getAsBoolean()) {
                    mayMissStates = true;
                    break;
                }
                Collections.swap(moves, random.nextInt(moves.size()), moves.size() - 1);
                String move = moves.remove(moves.size() - 1);
                if (!from.offers(move)) {
                    continue;
                }
                State next = from.after(move);
                observer.played(next);
                Snapshot snapshot = next.snapshot(relevant);
                mayMissStates |= relevant.isLeftToChance(next.session());
                if (snapshot.hasAnyOf(goal.shunned)) {
                    continue;
                }
                if (goal.test.test(next)) {
                    return Optional.of(next);
                }
                boolean isNew = !next.isOver() && seen.add(snapshot.key());
                if (isNew || (mayRepeat && !next.isOver())) {
                    mayRepeat &= isNew;
                    int staleness = novelty.staleness(before, features.of(next), distance.toStep);
                    Waiting waiting = new Waiting(next, false, staleness, distance, sinceDetour, order++);
                    (arePlanned ? planned : others).add(waiting);
                }
            }
            return Optional.empty();
        }
    }
}
