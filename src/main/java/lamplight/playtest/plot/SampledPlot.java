package lamplight.playtest.plot;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import lamplight.language.reach.Prover;
import lamplight.playtest.search.Budget;
import lamplight.playtest.search.GuidedSearch.Found;
import lamplight.playtest.search.GuidedSearch.Impossible;
import lamplight.playtest.search.GuidedSearch.Result;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.Shortener;
import lamplight.playtest.search.State;
import lamplight.playtest.win.Drift;
import lamplight.playtest.win.KnownWin;
import lamplight.playtest.win.WinFinder;
import lamplight.playtest.win.WinGoal;

/** Finds the dead ends and the puzzles of a game that has too many states to try them all. */
final class SampledPlot implements Hindsight {
    private static final double SHARE_FOR_A_STAGE = 0.2;
    private static final double SHARE_FOR_PLAYING = 0.35;
    private static final double SHARE_FOR_QUICK_LOOKS = 0.6;
    private static final Duration TIME_FOR_A_GLANCE = Duration.ofMillis(250);

    /** A search that has had less than this says too little to report. */
    static final Duration LEAST_SEARCH = Duration.ofSeconds(2);

    final ModelledGame game;
    private final WinGoal goal;
    private final Budget budget;
    private final KnownWin known;
    private final WinFinder finder;
    private final Prover prover;
    private final Puzzles puzzles;
    private final CarelessPlayer player;
    private final DeadEnds deadEnds;
    private final SplittableRandom random;

    /** For each kind of move that has been suspected, whether it has come to a verdict on any. */
    private final Map<Suspect.Kind, Boolean> verdicts = new HashMap<>();

    /** It shortens the win, and charts it. */
    SampledPlot(WinGoal goal, ModelledGame game, State win, Budget budget) {
        this.goal = goal;
        this.game = game;
        this.budget = budget;
        List<String> commands = new Shortener(game.start(), goal::play, budget.share(SHARE_FOR_A_STAGE))
                .shorten(win.route().commands());
        BooleanSupplier charted = budget.share(SHARE_FOR_PLAYING);
        known = KnownWin.of(goal, game.start(), commands, charted);
        finder = new WinFinder(goal, known, game.seed());
        BooleanSupplier tried = budget.share(SHARE_FOR_A_STAGE);
        puzzles = new Puzzles(
                goal, known, new ModelOrder(goal), (leg, gains) -> finder.seemsToNeed(leg, gains, tried), charted);
        prover = goal.newProver();
        player = new CarelessPlayer(goal, known);
        deadEnds = new DeadEnds(goal, known, this);
        random = new SplittableRandom(game.seed());
    }

    @Override
    public boolean canBeWon(State state) {
        return !isLost(state) && finder.mightWin(state, budget.after(TIME_FOR_A_GLANCE));
    }

    @Override
    public boolean isLost(State state) {
        return !goal.isWin(state) && (state.isOver() || prover.isOutOfReach(goal.read(state)));
    }

    /** Adds to what is proved already the openings, and every other move and dawdling along the known win. */
    void searchFirst(List<DeadEnds.Example> proved) {
        deadEnds.examples.addAll(proved);
        deadEnds.addLostOpening(budget.share(SHARE_FOR_A_STAGE));
        player.tryEveryMoveOfTheWin(budget.share(SHARE_FOR_A_STAGE));
        BooleanSupplier dawdled = budget.share(SHARE_FOR_A_STAGE);
        player.dawdle(state -> finder.mightWin(state, dawdled), dawdled);
        searchAgain();
    }

    void searchAgain() {
        player.wander(random, budget.share(SHARE_FOR_PLAYING));
        List<Suspect> suspects = player.takeSuspects();
        suspects.forEach(suspect -> verdicts.putIfAbsent(suspect.kind(), false));
        for (Suspect suspect : suspects) {
            if (!budget.left().isZero() && isLost(suspect.after()) && !isListed(suspect, true)) {
                list(suspect, Optional.empty(), other -> isLost(other.after()) && !isLost(other.before()));
            }
        }
        BooleanSupplier enough = budget.share(SHARE_FOR_QUICK_LOOKS);
        Map<Suspect.Kind, Suspect> doubtful = new LinkedHashMap<>();
        for (Suspect suspect : suspects) {
            if (!enough.getAsBoolean() && !isLost(suspect.after())) {
                doubtful.computeIfAbsent(suspect.kind(), kind -> staysDoubtful(suspect, enough) ? suspect : null);
            }
        }
        doubtful.values().forEach(this::searchLong);
    }

    private boolean isListed(Suspect suspect, boolean asCertain) {
        Predicate<DeadEnds.Example> isFirm =
                old -> old.searched().isEmpty() && old.seed().equals(OptionalLong.of(game.seed()));
        Optional<DeadEnds.Example> listed =
                deadEnds.exampleOf(deadEnds.blame(suspect).cause());
        verdicts.merge(suspect.kind(), listed.isPresent(), Boolean::logicalOr);
        return listed.filter(old -> !asCertain || isFirm.test(old)).isPresent();
    }

    /** If a quick look fails after a turn of idling too, its failure says nothing about any other move. */
    private boolean staysDoubtful(Suspect suspect, BooleanSupplier stopped) {
        if (finder.mightWin(suspect.after(), stopped)) {
            verdicts.put(suspect.kind(), true);
            return false;
        }
        Optional<State> idled = Drift.of(suspect.before(), goal).idled();
        return finder.mightWin(
                idled.filter(state -> !goal.areAlike(state, suspect.after())).orElse(suspect.before()), stopped);
    }

    private void searchLong(Suspect suspect) {
        if (budget.left().isZero() || isListed(suspect, false)) {
            return;
        }
        Duration began = budget.elapsed();
        Result verdict = finder.persist(suspect.after(), budget.after(LEAST_SEARCH));
        Duration searched = budget.elapsed().minus(began);
        Predicate<Suspect> isAsBad = other -> goal.areAlike(other.after(), suspect.after());
        if (verdict instanceof Found) {
            verdicts.put(suspect.kind(), true);
        } else if (verdict instanceof Impossible) {
            list(suspect, Optional.empty(), isAsBad);
        } else if (searched.compareTo(LEAST_SEARCH) >= 0) {
            list(suspect, Optional.of(searched), isAsBad);
        }
    }

    /** A dead end needs a win that was really played from just before it. Its route is then cut to one that is as bad. */
    private void list(Suspect suspect, Optional<Duration> searched, Predicate<Suspect> isAsBad) {
        if (couldBeWon(suspect)) {
            Suspect shorter = suspect.shortened(game.start(), isAsBad, budget.after(TIME_FOR_A_GLANCE));
            boolean isBetter = shorter.commands().size() < suspect.commands().size() && couldBeWon(shorter);
            Blame blame = deadEnds.blame(isBetter ? shorter : suspect);
            if (!blame.isUnclear()) {
                deadEnds.put(blame, OptionalLong.of(game.seed()), searched);
                verdicts.put(suspect.kind(), true);
            }
        }
    }

    private boolean couldBeWon(Suspect suspect) {
        return !goal.isWin(suspect.before()) && finder.look(suspect.before(), budget.share(1)) instanceof Found;
    }

    boolean hasCertainDeadEnd() {
        return deadEnds.examples.stream().anyMatch(example -> example.searched().isEmpty());
    }

    Plotter.Findings findings() {
        int unjudged = Collections.frequency(verdicts.values(), false);
        return new Plotter.Findings(game.seed(), known.last().after(), puzzles, deadEnds, false, unjudged);
    }
}
