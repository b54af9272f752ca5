package lamplight.playtest.plot;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lamplight.playtest.reach.Prover;
import lamplight.playtest.search.Budget;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.Shortener;
import lamplight.playtest.search.State;
import lamplight.playtest.win.KnownWin;
import lamplight.playtest.win.WinFinder;
import lamplight.playtest.win.WinGoal;

/** Finds the dead ends and the puzzles of a game that has too many states to try them all. */
final class SampledPlot {
    private static final double SHARE_FOR_SHORTENING = 0.15;
    private static final double SHARE_FOR_THE_CHART = 0.2;
    private static final double SHARE_FOR_THE_WIN = 0.3;
    private static final double SHARE_FOR_TIME_LIMITS = 0.15;
    private static final double SHARE_FOR_PLAYING = 0.35;

    private final WinGoal goal;
    private final long seed;
    private final State win;
    private final Budget budget;
    private final KnownWin known;
    private final WinFinder finder;
    private final Puzzles puzzles;
    private final MoveChecker checker;
    private final CarelessPlayer player;
    private final DeadEnds deadEnds;
    private final SuspectJudge judge;

    /** It shortens the win, and charts it. */
    SampledPlot(WinGoal goal, ModelledGame game, State firstWin, Budget budget) {
        this.goal = goal;
        this.seed = game.seed();
        this.budget = budget;
        List<String> commands = new Shortener(game.start(), goal::play, budget.share(SHARE_FOR_SHORTENING))
                .shorten(firstWin.route().commands());
        BooleanSupplier charted = budget.share(SHARE_FOR_THE_CHART);
        known = KnownWin.of(goal, game.start(), commands, charted);
        win = known.legs.get(known.legs.size() - 1).after();
        finder = new WinFinder(goal, known, seed);
        puzzles = new Puzzles(
                goal,
                known,
                new ModelOrder(goal),
                (leg, gains) -> finder.seemsToNeed(leg, gains, charted),
                budget.share(2 * SHARE_FOR_THE_CHART));
        SplittableRandom random = new SplittableRandom(seed);
        Sidetracks sidetracks = new Sidetracks(goal, known, random);
        checker = new MoveChecker(goal, known, sidetracks);
        player = new CarelessPlayer(known, checker, sidetracks, random);
        Prover prover = goal.newProver();
        Predicate<State> isLost =
                state -> !goal.isWin(state) && (state.isOver() || prover.isOutOfReach(goal.read(state)));
        deadEnds = new DeadEnds(goal, known, isLost);
        judge = new SuspectJudge(goal, game, known, finder, deadEnds, budget);
        game.openings().stream().filter(isLost).findFirst().ifPresent(lost -> {
            Optional<ModelledGame> real = goal.game.withStartThat(isLost, budget.share(SHARE_FOR_SHORTENING));
            State start = real.map(ModelledGame::start).orElse(lost);
            deadEnds.put(new DeadEnds.Example(
                    new Suspect(start, start),
                    new Cause.Opening(),
                    List.of(),
                    real.stream().mapToLong(ModelledGame::seed).findFirst(),
                    Optional.empty()));
        });
    }

    /** Tries every other move, and dawdling, at each point of the known win, and then plays carelessly. */
    void searchFirst() {
        player.tryEveryMoveOfTheWin(budget.share(SHARE_FOR_THE_WIN));
        search(new TimeLimits(goal, known, finder).find(budget.share(SHARE_FOR_TIME_LIMITS)));
    }

    void searchAgain() {
        search(List.of());
    }

    private void search(List<Suspect> late) {
        player.play(budget.share(SHARE_FOR_PLAYING));
        judge.judgeProved(checker.takeProved());
        judge.judgeDoubtful(
                Stream.concat(late.stream(), checker.takeDoubtful().stream()).toList());
    }

    boolean hasCertainDeadEnd() {
        return deadEnds.examples().stream()
                .anyMatch(example -> example.searched().isEmpty());
    }

    PlotFindings findings() {
        return new PlotFindings(seed, win, puzzles, deadEnds, false, judge.unjudged());
    }
}
