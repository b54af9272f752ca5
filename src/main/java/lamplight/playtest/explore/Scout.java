package lamplight.playtest.explore;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.reach.RelevantState;
import lamplight.language.reach.RoughPlan;
import lamplight.playtest.search.Features;
import lamplight.playtest.search.GuidedSearch;
import lamplight.playtest.search.State;

/**
 * One thread's exploring. Each outing starts from an archived state, and goes for one fact after another until it is stuck.
 * Going for one at a time lets the player put down what only a later part of the plan needs.
 */
final class Scout implements GuidedSearch.Observer {
    private static final int MOST_STEPS = 30;
    private static final int MOST_STEPS_MISSED = 3;
    private static final int LEAST_PATIENCE = 10;
    private static final int MOST_PATIENCE = 500;
    private static final int PERCENT_FOR_THE_WHOLE_AIM = 20;
    private static final int PERCENT_OFF_THE_PLAN = 20;
    private static final int PERCENT_FOR_THE_UNSEEN = 40;
    private static final int STARTS_COMPARED = 10;
    private static final BitSet NOTHING = new BitSet();

    /** A node of the model, and how to tell that a turn has reached it. */
    private record Aim(int node, Predicate<State> isMet) {}

    private final Targets targets;
    private final RelevantState relevant;
    private final Features features;
    private final Findings findings;
    private final SplittableRandom random;
    private final int mostStates;
    private final GuidedSearch search;
    private final RoughPlan plan;
    private StateArchive archive;

    Scout(Targets targets, Findings findings, SplittableRandom random, int mostStates) {
        this.targets = targets;
        this.relevant = targets.graph.state;
        this.features = targets.features;
        this.findings = findings;
        this.random = random;
        this.mostStates = mostStates;
        this.search = new GuidedSearch(targets.graph, random, this);
        this.plan = new RoughPlan(targets.graph);
        this.archive = targets.general;
    }

    void goOut(BooleanSupplier stopped) {
        archive = targets.chooseArchive(random);
        State state = archive.choose(random);
        Aim aim = chooseAim(state);
        state = aim.node == archive.goal ? state : nearestOfSeveral(state, aim);
        int missed = 0;
        for (int steps = 0; steps < MOST_STEPS && missed < MOST_STEPS_MISSED && !state.isOver(); steps++) {
            Optional<State> next = takeStep(state, aim, stopped);
            missed += next.isPresent() ? 0 : 1;
            state = next.orElse(state);
            aim = next.filter(aim.isMet).isPresent() ? wholeGoal() : aim;
        }
    }

    /** If it misses a step that earlier tries were stuck without, it gets what another way to it needs, and tries again. */
    private Optional<State> takeStep(State from, Aim aim, BooleanSupplier stopped) {
        int step = chooseStep(from, aim);
        Optional<State> next = go(from, aim, step, stopped);
        if (next.isPresent() || !targets.weights.isHeavy(step)) {
            return next;
        }
        return anyNew(plan.factsOfAnyWayTo(step).filter(fact -> !features.isOfACount(fact)), lackedBy(from))
                .flatMap(other -> go(from, aim, other, stopped))
                .flatMap(ready -> aim.isMet.test(ready) ? Optional.of(ready) : go(ready, aim, step, stopped));
    }

    private Optional<State> go(State from, Aim aim, int step, BooleanSupplier stopped) {
        // The patience is mostly little, and now and then much, since nothing tells how much is needed.
        int patience = (int) (LEAST_PATIENCE / (random.nextDouble() + (double) LEAST_PATIENCE / MOST_PATIENCE));
        GuidedSearch.Goal goal = new GuidedSearch.Goal(archive.goal, aim.isMet, NOTHING, step);
        GuidedSearch.Result result = search.search(from, goal, new GuidedSearch.Limits(mostStates, patience), stopped);
        return result instanceof GuidedSearch.Found found ? Optional.of(found.state()) : Optional.empty();
    }

    private Aim wholeGoal() {
        return new Aim(archive.goal, state -> false);
    }

    /** The model does not see all that a win needs, so some outings are for whatever has not yet been seen. */
    private Aim chooseAim(State state) {
        if (archive.equals(targets.general)) {
            return anyOf(targets.unfired())
                    .map(behaviour -> new Aim(
                            targets.nodeOfFiring(behaviour),
                            next -> next.events().hasFired(behaviour)))
                    .orElseGet(this::wholeGoal);
        }
        if (random.nextInt(100) >= PERCENT_FOR_THE_UNSEEN) {
            return wholeGoal();
        }
        plan.make(state.snapshot(relevant), archive.goal);
        return anyNew(plan.factsInReach().filter(fact -> !features.isOfACount(fact)), feature -> !archive.has(feature))
                .map(fact -> new Aim(fact, next -> next.snapshot(relevant).has(fact)))
                .orElseGet(this::wholeGoal);
    }

    private State nearestOfSeveral(State first, Aim aim) {
        return Stream.concat(Stream.of(first), archive.sample(STARTS_COMPARED, random))
                .map(state -> Map.entry(state, distance(state, aim)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    private int distance(State state, Aim aim) {
        return plan.make(state.snapshot(relevant), aim.node) ? plan.length() : Integer.MAX_VALUE;
    }

    /** Mostly a fact of the plan, but sometimes any fact at all, or the aim itself. */
    private int chooseStep(State state, Aim aim) {
        plan.make(state.snapshot(relevant), aim.node);
        int percent = random.nextInt(100);
        if (percent < PERCENT_OFF_THE_PLAN || aim.node == targets.general.goal) {
            return anyNew(plan.factsInReach(), lackedBy(state)).orElse(aim.node);
        }
        return percent < PERCENT_OFF_THE_PLAN + PERCENT_FOR_THE_WHOLE_AIM
                ? aim.node
                : anyOf(targets.weights.gainsOf(plan)).orElse(aim.node);
    }

    private IntPredicate lackedBy(State state) {
        BitSet had = new BitSet();
        Arrays.stream(features.of(state)).forEach(had::set);
        return feature -> !had.get(feature);
    }

    /** The first of some facts to have a feature, which is any of those that are new. */
    private Optional<Integer> anyNew(IntStream facts, IntPredicate isNew) {
        Set<Integer> seen = new HashSet<>();
        return anyOf(facts.filter(fact -> isNew.test(features.ofFact(fact)) && seen.add(features.ofFact(fact))));
    }

    private Optional<Integer> anyOf(IntStream numbers) {
        int[] all = numbers.toArray();
        return all.length == 0 ? Optional.empty() : Optional.of(all[random.nextInt(all.length)]);
    }

    @Override
    public void played(State state) {
        findings.record(state);
    }

    @Override
    public void planned(State state, RoughPlan made) {
        int[] all = features.of(state);
        targets.general.offer(state, all, 0, 0);
        if (!archive.equals(targets.general)) {
            int losses = archive.style == StateArchive.Style.CAREFUL ? made.countLostSince(targets.atStart) : 0;
            archive.offer(state, all, targets.weights.lengthOf(made), losses);
        }
    }
}
