package lamplight.playtest.plot;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import lamplight.playtest.search.Budget;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.State;
import lamplight.playtest.search.StateGraph;
import lamplight.playtest.search.StateGraph.Link;
import lamplight.playtest.win.KnownWin;
import lamplight.playtest.win.WinGoal;

/**
 * Reads the dead ends and the puzzles off a game's whole graph of states. The graph was made with whatever luck each move
 * takes, so it then looks for routes that replay.
 */
final class ExactPlot {
    private static final int EXAMPLES_OF_A_KIND = 6;
    private static final int OTHER_SEEDS = 300;
    private static final int MOST_VISITS = 30_000;
    private static final double SHARE_FOR_A_STAGE = 0.5;

    /** Fatal moves that are alike in all these are likely to have the same cause. */
    private record Kind(String move, int room, BitSet changes, boolean isIdlingFatal) {}

    private record Visit(int state, int diceThrown) {}

    private final WinGoal goal;
    private final StateGraph graph;
    private final WinnableStates plays;
    private final Budget budget;
    private final KnownWin known;
    private final DeadEnds deadEnds;
    private ModelledGame game;

    private ExactPlot(WinGoal goal, ModelledGame game, StateGraph graph, WinnableStates plays, Budget budget) {
        this.goal = goal;
        this.game = game;
        this.graph = graph;
        this.plays = plays;
        this.budget = budget;
        known = new KnownWin(
                goal, graph.playTo(graph.wins().nextSetBit(graph.openings().size())), () -> false);
        deadEnds = new DeadEnds(goal, known, plays);
    }

    /** Absent if no seed is found with which the game can be won. */
    static Optional<Plotter.Findings> of(WinGoal goal, StateGraph graph, Budget budget) {
        return prepare(goal, graph, budget).flatMap(ExactPlot::read);
    }

    /** The dead ends in a graph that is not whole, after which every state has been tried even so. */
    static List<DeadEnds.Example> provedSoFar(WinGoal goal, ModelledGame game, StateGraph graph, Budget budget) {
        return prepare(goal, graph, budget)
                .filter(plot -> plot.game.seed() == game.seed())
                .map(plot -> {
                    plot.findCauses(budget.share(1));
                    plot.findRoutes();
                    return plot.deadEnds.examples;
                })
                .orElse(List.of());
    }

    private static Optional<ExactPlot> prepare(WinGoal goal, StateGraph graph, Budget budget) {
        if (graph.wins().length() <= graph.openings().size()) {
            return Optional.empty();
        }
        WinnableStates plays = new WinnableStates(graph);
        return goal.game
                .withStartThat(start -> plays.canBeWon(start) && !goal.isWin(start), budget.share(SHARE_FOR_A_STAGE))
                .map(game -> new ExactPlot(goal, game, graph, plays, budget));
    }

    private Optional<Plotter.Findings> read() {
        Puzzles puzzles = new Puzzles(
                goal,
                known,
                new GraphOrder(graph, plays, game.start().probe(), known.drifting),
                (leg, gains) -> false,
                budget.share(1));
        deadEnds.addLostOpening(budget.share(SHARE_FOR_A_STAGE));
        int unjudged = findCauses(budget.share(1));
        List<String> lucky = known.last().after().route().commands();
        Optional<State> win = goal.play(game.start(), lucky)
                .or(() -> walk(move -> goal.endsWell(move.after())).map(Suspect::after))
                .or(() -> playWithOtherDice(lucky))
                .or(() -> goal.findWin(game, budget, 1));
        findRoutes();
        return win.map(found -> new Plotter.Findings(
                game.seed(), found, puzzles, deadEnds, unjudged == 0 && puzzles.isWhole(), unjudged));
    }

    /** One throw may lose the game with this seed, whatever is done. It then goes on with another seed. */
    private Optional<State> playWithOtherDice(List<String> commands) {
        game = game.withStartThat(
                        start ->
                                !goal.isWin(start) && goal.play(start, commands).isPresent(),
                        budget.share(SHARE_FOR_A_STAGE))
                .orElse(game);
        return goal.play(game.start(), commands);
    }

    /** Returns how many commands there was no time for. */
    private int findCauses(BooleanSupplier stopped) {
        List<Link> fatal = graph.links().stream()
                .filter(link -> plays.canWin(link.from()) && !plays.mayWin(link.to()))
                .toList();
        String idling = game.start().probe().idling().orElse("");
        Set<Integer> hurried = fatal.stream()
                .filter(link -> link.move().equals(idling))
                .map(Link::from)
                .collect(toSet());
        Map<Kind, Integer> counts = new HashMap<>();
        Set<String> unjudged = new HashSet<>();
        for (Link link : fatal) {
            int room = graph.snapshotOf(link.from()).room();
            Kind kind = new Kind(link.move(), room, graph.partsChangedBy(link), hurried.contains(link.from()));
            boolean isExample = counts.merge(kind, 1, Integer::sum) <= EXAMPLES_OF_A_KIND;
            if (isExample && stopped.getAsBoolean()) {
                unjudged.add(link.move());
            } else if (isExample) {
                List<State> route = graph.playTo(link.from());
                State before = route.get(route.size() - 1);
                keepIfNew(deadEnds.blame(new Suspect(before, graph.take(before, link))));
            }
        }
        return unjudged.size();
    }

    /** Of the ways to waste time, idling is the one to show. */
    private void keepIfNew(Blame blame) {
        Cause cause = blame.cause();
        Optional<Suspect> old = deadEnds.exampleOf(cause).map(DeadEnds.Example::suspect);
        if (old.isEmpty()
                || (!(cause instanceof Cause.Command)
                        && blame.isIdling()
                        && !deadEnds.blame(old.get()).isIdling())) {
            deadEnds.put(blame, OptionalLong.empty(), Optional.empty());
        }
    }

    /** Each route is tried as it stands, then any other with the win's seed, and then the first with other seeds. */
    private void findRoutes() {
        BooleanSupplier stopped = budget.share(1);
        replayWith(game.seed());
        if (!unrouted().isEmpty()) {
            walk(real -> keepIfWanted(real, game.seed()) && unrouted().isEmpty());
        }
        for (int seed = 1; seed <= OTHER_SEEDS && !unrouted().isEmpty() && !stopped.getAsBoolean(); seed++) {
            replayWith(seed);
        }
    }

    private List<Suspect> unrouted() {
        return deadEnds.examples.stream()
                .filter(DeadEnds.Example::lacksRoute)
                .map(DeadEnds.Example::suspect)
                .toList();
    }

    private void replayWith(long seed) {
        State start = State.begin(game.game(), seed);
        unrouted().forEach(lucky -> keepIfWanted(Suspect.lastOf(start, lucky.commands()), seed));
    }

    private boolean keepIfWanted(Suspect real, long seed) {
        boolean isWanted = plays.isLost(real.after())
                && !real.after().isOver()
                && plays.canBeWon(real.before())
                && !goal.isWin(real.before())
                && unrouted().stream().anyMatch(lucky -> lucky.command().equals(real.command()))
                && deadEnds.exampleOf(deadEnds.blame(real).cause())
                        .filter(DeadEnds.Example::lacksRoute)
                        .isPresent();
        if (isWanted) {
            deadEnds.put(deadEnds.blame(real), OptionalLong.of(seed), Optional.empty());
        }
        return isWanted;
    }

    /** Plays the real dice outward from the start, and goes through a state again each time that they stand differently there. */
    private Optional<Suspect> walk(Predicate<Suspect> isWanted) {
        BooleanSupplier stopped = budget.share(SHARE_FOR_A_STAGE);
        int[] counts = new int[graph.size()];
        Set<Visit> visits = new HashSet<>();
        Deque<State> waiting = new ArrayDeque<>(List.of(game.start()));
        while (!waiting.isEmpty() && !stopped.getAsBoolean()) {
            State state = waiting.remove();
            for (String command : state.probe().moves()) {
                Suspect move = Suspect.of(state, command);
                if (isWanted.test(move)) {
                    return Optional.of(move);
                }
                int to = graph.numberOf(move.after()).orElse(-1);
                boolean goesOn = to >= 0 && plays.canWin(to) && !graph.wins().get(to);
                Visit visit = new Visit(to, move.after().probe().dice().thrown());
                if (goesOn && visits.add(visit) && counts[to]++ < 2 + MOST_VISITS / graph.size()) {
                    waiting.add(move.after());
                }
            }
        }
        return Optional.empty();
    }
}
