package lamplight.playtest.explore;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import lamplight.playtest.reach.Reach;
import lamplight.playtest.reach.RoughPlan;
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
    private static final int PERCENT_FOR_THE_WHOLE_GOAL = 15;
    private static final int PERCENT_OFF_THE_PLAN = 30;
    private static final int HANDICAP_OF_THE_KNOWN = 4;
    private static final BitSet NOTHING = new BitSet();

    private final Targets targets;
    private final Features features;
    private final Findings findings;
    private final SplittableRandom random;
    private final int mostStates;
    private final GuidedSearch search;
    private final RoughPlan plan;
    private StateArchive archive;

    Scout(Targets targets, Findings findings, SplittableRandom random, int mostStates) {
        this.targets = targets;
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
        tryEveryMove(state, stopped);
        int missed = 0;
        for (int step = 0; step < MOST_STEPS && missed < MOST_STEPS_MISSED && !state.isOver(); step++) {
            GuidedSearch.Limits limits = new GuidedSearch.Limits(mostStates, Lottery.effort(LEAST_PATIENCE, random));
            if (search.search(state, nextGoal(state), limits, stopped) instanceof GuidedSearch.Found found) {
                state = found.state();
            } else {
                missed++;
            }
        }
    }

    /** A search puts off the moves that the model says change nothing, but one of those may be a fault or a death. */
    private void tryEveryMove(State state, BooleanSupplier stopped) {
        state.probe().moves().stream().takeWhile(move -> !stopped.getAsBoolean()).map(state::after).forEach(findings::record);
    }

    private GuidedSearch.Goal nextGoal(State state) {
        boolean isGeneral = archive.equals(targets.general);
        int[] unfired = isGeneral && random.nextBoolean() ? targets.unfired() : new int[0];
        if (unfired.length > 0) {
            int behaviour = unfired[random.nextInt(unfired.length)];
            return new GuidedSearch.Goal(targets.nodeOfFiring(behaviour), next -> next.events().hasFired(behaviour), NOTHING);
        }
        plan.make(state.snapshot(targets.graph.state), archive.goal);
        int percent = random.nextInt(100);
        int step = Reach.NO_GOAL;
        if (isGeneral || percent < PERCENT_OFF_THE_PLAN) {
            step = stepOffThePlan(state);
        } else if (percent >= PERCENT_OFF_THE_PLAN + PERCENT_FOR_THE_WHOLE_GOAL) {
            step = stepOfThePlan();
        }
        return new GuidedSearch.Goal(archive.goal, next -> false, NOTHING, step);
    }

    /** One of the plan's facts, mostly an early one. */
    private int stepOfThePlan() {
        int[] gains = plan.gains();
        return gains.length == 0 ? Reach.NO_GOAL : gains[Lottery.draw(gains.length, i -> Math.pow(plan.roundOf(gains[i]), ROUND_POWER), random)];
    }
    private static final int ROUND_POWER = 2;

    /** The nearest fact with some feature that the state lacks, because the model does not see all that is needed. */
    private int stepOffThePlan(State state) {
        BitSet taken = new BitSet();
        Arrays.stream(features.of(state)).forEach(taken::set);
        int[] facts = plan.factsInReach()
                .filter(fact -> {
                    boolean isFirst = !taken.get(features.ofFact(fact));
                    taken.set(features.ofFact(fact));
                    return isFirst;
                })
                .toArray();
        return facts.length == 0 ? Reach.NO_GOAL : facts[Lottery.draw(facts.length, i -> archive.has(features.ofFact(facts[i])) ? HANDICAP_OF_THE_KNOWN : 1, random)];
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
