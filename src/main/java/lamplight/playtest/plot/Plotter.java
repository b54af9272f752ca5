package lamplight.playtest.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.language.PuzzleChart;
import lamplight.language.play.Behaviour;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.reach.Prover;
import lamplight.playtest.search.Budget;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.State;
import lamplight.playtest.search.StateGraph;
import lamplight.playtest.win.WinChoice;
import lamplight.playtest.win.WinDoubts;
import lamplight.playtest.win.WinGoal;
import lamplight.playtest.win.WinGuess;

/** Finds a game's dead ends and charts its puzzles. It knows no game in particular. */
public final class Plotter {
    private static final int BYTES_FOR_STATES = 96 << 20;
    private static final double SHARE_FOR_THE_MODEL = 0.4;
    private static final double SHARE_FOR_A_SMALL_GAME = 0.15;

    /** The rest is for reading the graph, if it becomes whole. */
    private static final double MOST_FOR_EVERY_STATE = 0.75;

    /**
     * What a search of either kind comes to.
     *
     * @param win a play that wins, which replays with the seed
     */
    record Findings(long seed, State win, Puzzles puzzles, DeadEnds deadEnds, boolean isExhaustive, int unjudged) {}

    private final TurnBasedGame game;
    private final List<Behaviour> behaviours;
    private final WinChoice choice;
    private final long seed;
    private final Budget budget;
    private final int bytesForStates;
    private volatile String stage = "Looking for the win";

    public Plotter(TurnBasedGame game, WinChoice choice, long seed, Budget budget) {
        this(game, choice, seed, budget, BYTES_FOR_STATES);
    }

    /** With no memory for states, it treats the smallest game as it would a large one. */
    Plotter(TurnBasedGame game, WinChoice choice, long seed, Budget budget, int bytesForStates) {
        this.game = game;
        this.behaviours = game.behaviours();
        this.choice = choice;
        this.seed = seed;
        this.budget = budget;
        this.bytesForStates = bytesForStates;
    }

    /** What it is doing. Any thread may ask. */
    public String stage() {
        return stage;
    }

    /** With one thread, and a budget that does not depend on the clock, it does the same each time. */
    public Plot run(int threads) {
        ModelledGame modelled = ModelledGame.of(game, seed, budget.share(SHARE_FOR_THE_MODEL));
        WinGuess guess = new WinGuess(modelled);
        List<WinPick> written = guess.endings().stream()
                .map(ending -> WinPick.of(ending, behaviours))
                .distinct()
                .toList();
        if (modelled.model().isComplete() && modelled.model().endings().isEmpty() && written.isEmpty()) {
            return withoutWin("any ending", Optional.empty(), written, true);
        }
        WinChoice chosen = choice.isGuess()
                ? guess.explore(budget, threads).map(choice::withPlay).orElse(choice)
                : choice;
        if (chosen.isGuess()) {
            return withoutWin("", Optional.of(choice.doubt().orElseGet(guess::describeFailure)), written, false);
        }
        WinGoal goal = new WinGoal(modelled, chosen);
        StateGraph graph = new StateGraph(modelled, goal.relevant, goal::isWin, bytesForStates);
        Optional<Findings> found = search(goal, graph, threads);
        if (found.isPresent()) {
            return plotOf(goal, chosen, found.get(), written);
        }
        Optional<String> doubt = goal.isWin(modelled.start())
                ? Optional.of("The game is won before the first command.")
                : goal.doubts().ofNoWin();
        boolean isImpossible = graph.isWhole() ? graph.wins().isEmpty() : isOutOfReach(goal);
        return withoutWin(chosen.reason(), doubt, written, isImpossible && doubt.isEmpty());
    }

    private static boolean isOutOfReach(WinGoal goal) {
        Prover prover = goal.newProver();
        return goal.game.hasEveryOpening()
                && goal.game.openings().stream()
                        .allMatch(opening -> !goal.isWin(opening) && prover.isOutOfReach(goal.read(opening)));
    }

    private Plot withoutWin(String reason, Optional<String> doubt, List<WinPick> endings, boolean isImpossible) {
        return new Plot(
                seed,
                Optional.empty(),
                reason,
                doubt,
                endings,
                List.of(),
                isImpossible,
                0,
                PuzzleChart.EMPTY,
                Map.of());
    }

    private Plot plotOf(WinGoal goal, WinChoice chosen, Findings found, List<WinPick> written) {
        WinDoubts doubts = goal.doubts();
        Optional<String> doubt = doubts.find();
        State end = goal.finish(found.win());
        WinPick ending = WinPick.of(end, doubts, behaviours);
        Stream<WinPick> rivals = doubts.rivals().stream().map(rival -> WinPick.of(rival, doubts, behaviours));
        List<DeadEnd> deadEnds = found.deadEnds().all(found.puzzles(), behaviours, doubt.isPresent());
        return new Plot(
                found.seed(),
                Optional.of(new Plot.Win(
                        ending,
                        found.win().turn().plainText().strip(),
                        end.route().commands())),
                chosen.reason(),
                doubt,
                WinPick.distinct(
                        Stream.of(Stream.of(ending), rivals, written.stream()).flatMap(some -> some)),
                deadEnds,
                found.isExhaustive(),
                found.unjudged(),
                new PuzzleChart(
                        found.puzzles().steps(behaviours),
                        deadEnds.stream().map(DeadEnd::asMistake).toList()),
                found.puzzles().describeFacts());
    }

    /** Only trying every state can show that there is no dead end, so that gets the time if a first search finds none. */
    private Optional<Findings> search(WinGoal goal, StateGraph graph, int threads) {
        if (isWhole(graph, SHARE_FOR_A_SMALL_GAME)) {
            return ExactPlot.of(goal, graph, budget);
        }
        stage = "Looking for the win";
        Prover prover = goal.newProver();
        Optional<SampledPlot> sampled = goal.game
                .withStartThat(
                        start -> !goal.isSettled(start) && !prover.isOutOfReach(goal.read(start)),
                        budget.share(SHARE_FOR_A_SMALL_GAME))
                .flatMap(started -> goal.findWin(started, budget, threads).map(win -> {
                    stage = "Charting the puzzles";
                    return new SampledPlot(goal, started, win, budget);
                }));
        stage = "Trying careless moves";
        sampled.ifPresent(plot ->
                plot.searchFirst(ExactPlot.provedSoFar(goal, plot.game, graph, budget.part(SHARE_FOR_A_SMALL_GAME))));
        if (sampled.filter(SampledPlot::hasCertainDeadEnd).isEmpty() && isWhole(graph, MOST_FOR_EVERY_STATE)) {
            return ExactPlot.of(goal, graph, budget);
        }
        graph.abandon();
        stage = "Trying careless moves";
        while (sampled.isPresent() && budget.left().compareTo(SampledPlot.LEAST_SEARCH) >= 0) {
            sampled.get().searchAgain();
        }
        return sampled.map(SampledPlot::findings);
    }

    private boolean isWhole(StateGraph graph, double share) {
        stage = "Trying every state";
        return graph.grow(budget.share(share));
    }
}
