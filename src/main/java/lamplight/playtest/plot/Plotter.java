package lamplight.playtest.plot;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import lamplight.language.play.Behaviour;
import lamplight.language.play.TurnBasedGame;

/** Finds a game's dead ends and charts its puzzles. It knows no game in particular. */
public final class Plotter {
    private static final double SHARE_FOR_A_SMALL_GAME = 0.1;

    /** With less than this left, another round could not judge what it found. */
    private static final Duration SHORTEST_ROUND = Duration.ofSeconds(2);

    private final TurnBasedGame game;
    private final List<Behaviour> behaviours;
    private final WinChoice choice;
    private final long seed;
    private final Budget budget;
    private volatile String stage = "Looking for the win";

    public Plotter(TurnBasedGame game, WinChoice choice, long seed, Budget budget) {
        this.game = game;
        this.behaviours = game.behaviours();
        this.choice = choice;
        this.seed = seed;
        this.budget = budget;
    }

    /** What it is doing. Any thread may ask. */
    public String stage() {
        return stage;
    }

    /** With one thread, and a budget that does not depend on the clock, it does the same each time. */
    public Plot run(int threads) {
        FirstWin first = new FirstWin(game, seed, budget, threads);
        return first.find(choice)
                .map(win -> plot(win, first.endings()))
                .orElseGet(() -> Plot.withoutWin(seed, choice, first.endings(), first.isImpossible()));
    }

    private Plot plot(FirstWin.Found win, List<String> endings) {
        StateGraph graph = new StateGraph(win.goal());
        PlotFindings found = search(win, graph);
        List<KnownWin.Leg> legs = found.known().legs;
        KnownWin.Leg last = legs.get(legs.size() - 1);
        String text =
                last.before().session().copy().play(last.command()).plainText().strip();
        return new Plot(
                seed,
                choice,
                Optional.of(new Plot.Win(win.goal().text, text, found.known().commands())),
                endings,
                found.deadEnds(),
                graph.isWhole(),
                found.unjudged(),
                found.puzzles().chart(behaviours, found.deadEnds()),
                found.puzzles().describeFacts());
    }

    /** Only trying every state can show that there is no dead end, so that gets the time if a first search finds none. */
    private PlotFindings search(FirstWin.Found win, StateGraph graph) {
        stage = "Trying every state";
        if (graph.grow(budget.share(SHARE_FOR_A_SMALL_GAME))) {
            return ExactPlot.of(win, graph, behaviours);
        }
        stage = "Charting the puzzles";
        SampledPlot sampled = new SampledPlot(win, behaviours, seed, budget);
        stage = "Trying careless moves";
        sampled.searchFirst();
        if (graph.canGrow() && sampled.findings().deadEnds().stream().noneMatch(DeadEnd::isCertain)) {
            stage = "Trying every state";
            if (graph.grow(budget.share(1))) {
                return ExactPlot.of(win, graph, behaviours);
            }
        }
        graph.abandon();
        stage = "Trying careless moves";
        while (budget.left().compareTo(SHORTEST_ROUND) >= 0) {
            sampled.searchAgain();
        }
        return sampled.findings();
    }
}
