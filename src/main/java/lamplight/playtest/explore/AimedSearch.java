package lamplight.playtest.explore;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lamplight.playtest.reach.RelevantState;
import lamplight.playtest.reach.RoughPlan;
import lamplight.playtest.reach.Snapshot;
import lamplight.playtest.search.GuidedSearch;
import lamplight.playtest.search.State;

/** One thread's searches that the model guides: for an ending, or for a behaviour. What they find goes to the archive. */
final class AimedSearch {
    private static final int LEAST_PATIENCE = 60;
    private static final int MOST_PATIENCE = 1200;
    private static final int PERCENT_FOR_THE_ENDING = 60;
    private static final int PERCENT_FROM_THE_ARCHIVE = 25;
    private static final int PERCENT_STEP_BY_STEP = 50;
    private static final int PERCENT_FROM_NEAR_THE_ENDING = 30;
    private static final int MOST_STEPS = 20;
    private static final int MOST_STEPS_MISSED = 3;
    private static final int BEHAVIOURS_IN_A_ROW = 4;
    private static final int STARTS_COMPARED = 6;
    private static final int OUT_OF_REACH = Integer.MAX_VALUE;

    /** Going through this many nodes of the model takes about as long as a turn. */
    private static final int NODES_PER_TURN = 150;

    private final Shared shared;
    private final Aims aims;
    private final RelevantState relevant;
    private final LocalSearch local;
    private final Findings.Recorder recorder;
    private final SplittableRandom random;
    private final GuidedSearch search;
    private final RoughPlan plan;

    AimedSearch(Shared shared, LocalSearch local, Findings.Recorder recorder, SplittableRandom random) {
        this.shared = shared;
        this.aims = shared.aims();
        this.relevant = aims.graph.state;
        this.local = local;
        this.recorder = recorder;
        this.random = random;
        this.search = new GuidedSearch(aims.graph, random, recorder::record);
        this.plan = new RoughPlan(aims.graph);
    }

    /** The work that making plans has been, in turns. */
    long planningWork() {
        return search.plansMade() * aims.graph.size() / NODES_PER_TURN;
    }

    private boolean happens(int percent) {
        return random.nextInt(100) < percent;
    }

    void searchOnce() {
        OptionalInt ending = aims.ending(recorder::hasEnded);
        if (ending.isPresent() && happens(PERCENT_FOR_THE_ENDING)) {
            towardsEnding(ending.getAsInt());
        } else {
            towardsBehaviours();
        }
    }

    /** Now and then, one of the states that are near the ending. */
    Optional<Position> sometimesNearEnding() {
        OptionalInt ending = aims.ending(recorder::hasEnded);
        return ending.isPresent() && happens(PERCENT_FROM_NEAR_THE_ENDING)
                ? aims.near(ending.getAsInt()).choose(random)
                : Optional.empty();
    }

    private void towardsEnding(int behaviour) {
        int node = aims.nodeOfEnding(behaviour);
        Position from = aims.near(behaviour)
                .choose(random)
                .filter(near -> !happens(PERCENT_FROM_THE_ARCHIVE))
                .orElseGet(() -> shared.archive().choose(random));
        go(
                happens(PERCENT_STEP_BY_STEP) ? stepByStep(from, node) : from,
                node,
                state -> state.isOver() && state.events().ending().behaviour() == behaviour);
    }

    /** Goes for one fact of the plan at a time. That lets the player put down what only a later part of it needs. */
    private Position stepByStep(Position from, int node) {
        Position position = from;
        int missed = 0;
        for (int step = 0; step < MOST_STEPS && missed < MOST_STEPS_MISSED; step++) {
            int[] gains = plan.make(relevant.read(position.session()), node) ? plan.gains() : new int[0];
            if (gains.length == 0) {
                break;
            }
            int fact = gains[random.nextInt(gains.length)];
            Predicate<Snapshot> isGained = state -> state.factOf(relevant.partOf(fact)) == fact;
            Position end = go(position, fact, state -> !state.isOver() && isGained.test(state.snapshot(relevant)));
            if (isGained.test(relevant.read(end.session())) && distance(end, node) != OUT_OF_REACH) {
                position = end;
            } else {
                missed++;
            }
        }
        return position;
    }

    /** Goes for a few behaviours in a row, and keeps what it gains by each. */
    private void towardsBehaviours() {
        Position position =
                sometimesNearEnding().orElseGet(() -> shared.archive().choose(random));
        for (int step = 0; step < BEHAVIOURS_IN_A_ROW; step++) {
            int behaviour =
                    recorder.pickAim(position, shared.behaviours(), random).orElse(-1);
            OptionalInt node = aims.nodeOfFiring(behaviour);
            if (node.isPresent()) {
                Position from = step == 0 && recorder.hasNeverFired(behaviour)
                        ? nearestOfSeveral(position, node.getAsInt())
                        : position;
                Position end = go(from, node.getAsInt(), state -> recorder.justFired(behaviour));
                position = end.rating() > from.rating() ? end : from;
            }
        }
    }

    private Position nearestOfSeveral(Position first, int node) {
        return Stream.iterate(first, unused -> shared.archive().choose(random))
                .limit(STARTS_COMPARED)
                .min(Comparator.comparingInt(position -> distance(position, node)))
                .orElse(first);
    }

    private int distance(Position position, int node) {
        return plan.make(relevant.read(position.session()), node) ? plan.length() : OUT_OF_REACH;
    }

    /** Returns the nearest that it gets. It is mostly given little patience, and now and then much. */
    private Position go(Position from, int node, Predicate<State> isThere) {
        int patience = (int) (LEAST_PATIENCE / (random.nextDouble() + (double) LEAST_PATIENCE / MOST_PATIENCE));
        GuidedSearch.Result result = search.search(
                from.state(),
                new GuidedSearch.Goal(node, isThere, new BitSet()),
                new GuidedSearch.Limits(shared.mostStates(), patience),
                shared.stopped());
        if (result instanceof GuidedSearch.Found found) {
            return follow(from, found.state());
        }
        return result instanceof GuidedSearch.GaveUp gaveUp ? follow(from, gaveUp.nearest()) : from;
    }

    private Position follow(Position from, State end) {
        Position position = from;
        for (String command : end.commandsSince(from.state())) {
            Optional<Position> next = local.follow(position, command);
            if (next.isEmpty()) {
                break;
            }
            if (next.get().rating() > position.rating()
                    || next.get().route().length() == end.route().length()) {
                noteNearness(next.get());
            }
            position = next.get();
        }
        return position;
    }

    void noteNearness(Position position) {
        aims.ending(recorder::hasEnded).ifPresent(ending -> {
            int distance = distance(position, aims.nodeOfEnding(ending));
            if (distance != OUT_OF_REACH) {
                aims.near(ending).offer(position, distance, random);
            }
        });
    }
}
