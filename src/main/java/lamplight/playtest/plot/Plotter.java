package lamplight.playtest.plot;

import lamplight.playtest.explore.Shortener;
import lamplight.language.model.GameModel;
import lamplight.language.play.Session;
import java.util.Map;
import lamplight.language.play.Behaviour;
import java.util.List;
import java.util.Optional;
import lamplight.language.play.TurnBasedGame;
import java.util.LinkedHashMap;
import lamplight.language.PuzzleChart;
import lamplight.language.play.Turn;
import java.util.ArrayList;
import java.util.HashMap;

/** Finds a game's dead ends and charts its puzzles. It knows no game in particular. */
public final class Plotter {
    private static final double SHARE_FOR_SHORTENING = 0.1;
    private static final double SHARE_FOR_A_SMALL_GAME = 0.15;
    private static final double SHARE_FOR_THE_CHART = 0.2;
    private static final double SHARE_FOR_PLAYING = 0.35;
    private static final double SHARE_FOR_PROOFS = 0.5;
    private static final double SHARE_FOR_PROVING_SAFETY = 0.7;
    private static final double SHARE_FOR_TIME_LIMITS = 0.2;
    private static final int EXAMPLES_OF_A_MOVE = 30;

    private final TurnBasedGame game;
    private final List<Behaviour> behaviours;
    private final WinChoice choice;
    private final long seed;
    private final Budget budget;
    private volatile String stage = "Reading the game";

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
        Session start = game.newSession(seed);
        start.begin();
        GameModel model = start.probe().model();
        stage = "Looking for the win";
        FirstWin first = new FirstWin(game, seed, start, model, budget, threads);
        Optional<FirstWin.Ending> ending = first.find(choice);
        if (ending.isEmpty()) {
            return new Plot(seed, choice, Optional.empty(), List.copyOf(first.lastWords()), List.of(), first.isImpossible(), 0, PuzzleChart.EMPTY, Map.of());
        }
        WinningText text = choice.text().orElseGet(() -> WinningText.of(ending.get().turn()));
        return new Analysis(new WinGoal(start, model, text, ending.get().fired()), first).of(ending.get().commands());
    }

    private final class Analysis {
        private final WinGoal goal;
        private final FirstWin first;
        private final StateGraph graph;

        Analysis(WinGoal goal, FirstWin first) {
            this.goal = goal;
            this.first = first;
            this.graph = new StateGraph(goal);
        }

        Plot of(List<String> commands) {
            stage = "Trying every state";
            if (graph.grow(budget.share(SHARE_FOR_A_SMALL_GAME))) {
                return exact(commands);
            }
            KnownWin known = new KnownWin(goal, new Shortener(goal.start, goal::play, budget.share(SHARE_FOR_SHORTENING)).shorten(commands));
            WinFinder finder = new WinFinder(goal, known, seed);
            stage = "Charting the puzzles";
            Puzzles puzzles = new Puzzles(goal, known, WinOrder.byModel(goal), finder, budget.share(SHARE_FOR_THE_CHART));

            stage = "Trying careless moves";
            Explainer explainer = new Explainer(goal, known);
            MoveChecker checker = new MoveChecker(goal, known, explainer);
            CarelessPlayer player = new CarelessPlayer(known, checker, seed);
            player.tryEveryMoveOfTheWin(budget.share(SHARE_FOR_PLAYING));
            player.play(budget.share(SHARE_FOR_PLAYING));
            if (checker.proved().isEmpty()) {
                stage = "Trying every state";
                if (graph.grow(budget.share(SHARE_FOR_PROVING_SAFETY))) {
                    return exact(commands);
                }
            }
            graph.abandon();

            stage = "Judging doubtful moves";
            DeadEnds deadEnds = new DeadEnds(behaviours, explainer);
            SuspectJudge judge = new SuspectJudge(goal, known, finder, explainer, deadEnds, budget);
            List<List<Suspect>> proved = checker.proved();
            for (int i = 0; i < proved.size(); i++) {
                judge.judgeProved(proved.get(i), budget.share(SHARE_FOR_PROOFS / (proved.size() - i)));
            }
            List<Suspect> doubtful = new ArrayList<>(new TimeLimits(goal, known, finder).find(budget.share(SHARE_FOR_TIME_LIMITS)));
            doubtful.addAll(checker.doubtful());
            judge.judgeDoubtful(doubtful);
            return plot(known, puzzles, deadEnds.all(), judge.unjudged());
        }

        private Plot exact(List<String> commands) {
            KnownWin known = new KnownWin(goal, graph.shortestWin().flatMap(shortest -> goal.play(goal.start, shortest)).orElse(commands));
            Explainer explainer = new Explainer(goal, known);
            DeadEnds deadEnds = new DeadEnds(behaviours, explainer);
            Map<MoveKind, List<StateGraph.FatalMove>> byKind = new LinkedHashMap<>();
            Map<StateGraph.FatalMove, Suspect> suspects = new HashMap<>();
            for (StateGraph.FatalMove fatal : graph.fatalMoves(EXAMPLES_OF_A_MOVE)) {
                Suspect suspect = Suspect.of(fatal.before().then(fatal.move()).commands(), goal);
                suspects.put(fatal, suspect);
                byKind.computeIfAbsent(suspect.kind(), kind -> new ArrayList<>()).add(fatal);
            }
            for (List<StateGraph.FatalMove> examples : byKind.values()) {
                List<String> losses = examples.stream().flatMap(fatal -> explainer.lossOf(suspects.get(fatal)).stream()).map(Explainer.Loss::name).distinct().toList();
                examples.forEach(fatal -> deadEnds.addCertain(suspects.get(fatal), fatal.instead(), losses));
            }
            Puzzles puzzles = new Puzzles(goal, known, graph, new WinFinder(goal, known, seed), () -> false);
            return plot(known, puzzles, deadEnds.all(), 0);
        }

        private Plot plot(KnownWin known, Puzzles puzzles, List<DeadEnd> deadEnds, int unjudged) {
            Turn last = first.play(known.commands()).orElseThrow().turn();
            Plot.Win win = new Plot.Win(goal.text, last.plainText().strip(), known.commands());
            List<String> others = first.lastWords().stream().filter(words -> !goal.text.isIn(words)).toList();
            return new Plot(seed, choice, Optional.of(win), others, deadEnds, graph.isWhole(), unjudged, puzzles.chart(behaviours, deadEnds), puzzles.describeFacts());
        }
    }
}
