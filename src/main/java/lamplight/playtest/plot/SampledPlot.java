package lamplight.playtest.plot;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import lamplight.language.play.Behaviour;
import lamplight.playtest.explore.Shortener;

/** Finds the dead ends and the puzzles of a game that has too many states to try them all. */
final class SampledPlot {
    private static final double SHARE_FOR_SHORTENING = 0.15;
    private static final double SHARE_FOR_THE_CHART = 0.2;
    private static final double SHARE_FOR_THE_WIN = 0.3;
    private static final double SHARE_FOR_TIME_LIMITS = 0.15;
    private static final double SHARE_FOR_PLAYING = 0.35;

    private final WinGoal goal;
    private final Budget budget;
    private final KnownWin known;
    private final WinFinder finder;
    private final Puzzles puzzles;
    private final MoveChecker checker;
    private final CarelessPlayer player;
    private final DeadEnds deadEnds;
    private final SuspectJudge judge;

    /** It shortens the win, and charts it. */
    SampledPlot(FirstWin.Found win, List<Behaviour> behaviours, long seed, Budget budget) {
        this.goal = win.goal();
        this.budget = budget;
        known = new KnownWin(
                goal,
                new Shortener(goal.start, goal::play, budget.share(SHARE_FOR_SHORTENING)).shorten(win.commands()));
        finder = new WinFinder(goal, known, seed);
        BooleanSupplier charted = budget.share(SHARE_FOR_THE_CHART);
        puzzles = new Puzzles(
                goal, known, WinOrder.byModel(goal), (leg, gains) -> finder.failingWithout(leg, gains, charted));
        Explainer explainer = new Explainer(goal, known);
        SplittableRandom random = new SplittableRandom(seed);
        Sidetracks sidetracks = new Sidetracks(goal, known, random);
        checker = new MoveChecker(goal, known, explainer, sidetracks);
        player = new CarelessPlayer(known, checker, sidetracks, random);
        deadEnds = new DeadEnds(behaviours, explainer);
        judge = new SuspectJudge(goal, known, finder, explainer, deadEnds, budget);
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

    PlotFindings findings() {
        return new PlotFindings(known, puzzles, deadEnds.all(), judge.unjudged());
    }
}
