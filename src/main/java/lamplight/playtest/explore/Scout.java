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
            GuidedSearch.Goal goal = new GuidedSearch.Goal(archive.goal, aim.isMet, NOTHING, chooseStep(state, aim));
            GuidedSearch.Limits limits = new GuidedSearch.Limits(mostStates, choosePatience());
            if (search.search(state, goal, limits, stopped) instanceof GuidedSearch.Found found) {
                state = found.state();
                aim = aim.isMet.test(state) ? wholeGoal() : aim;
            } else {
                missed++;
            }
        }
    }

    /** It is mostly little, and now and then much, since nothing tells how much is needed. */
    private int choosePatience() {
        return (int) (LEAST_PATIENCE / (random.nextDouble() + (double) LEAST_PATIENCE / MOST_PATIENCE));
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
        return anyOf(nearestFacts(feature -> !archive.has(feature)).filter(fact -> !features.isOfACount(fact)))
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
            BitSet had = new BitSet();
            Arrays.stream(features.of(state)).forEach(had::set);
            return anyOf(nearestFacts(feature -> !had.get(feature))).orElse(aim.node);
        }
        return percent < PERCENT_OFF_THE_PLAN + PERCENT_FOR_THE_WHOLE_AIM
                ? aim.node
                : anyOf(plan.gains()).orElse(aim.node);
    }

    /** One fact for each wanted feature that is in reach of the state of the last plan. */
    private IntStream nearestFacts(IntPredicate isWanted) {
        Set<Integer> seen = new HashSet<>();
        return plan.factsInReach()
                .filter(fact -> isWanted.test(features.ofFact(fact)) && seen.add(features.ofFact(fact)));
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
            archive.offer(state, all, made.length(), made.countLostSince(targets.atStart));
        }
    }
}
