package lamplight.playtest.plot;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import lamplight.playtest.search.Budget;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.State;
import lamplight.playtest.search.StateGraph;
import lamplight.playtest.search.StateGraph.Link;
import lamplight.playtest.win.Drift;
import lamplight.playtest.win.FirstWin;
import lamplight.playtest.win.KnownWin;
import lamplight.playtest.win.WinGoal;

/** Reads the dead ends and the puzzles off a game's whole graph of states. */
final class ExactPlot {
    private static final int EXAMPLES_OF_A_KIND = 6;
    private static final double SHARE_FOR_THE_WIN = 0.3;
    private static final double SHARE_FOR_ROUTES = 0.5;

    /** Fatal moves that are alike in all these are likely to have the same cause. */
    private record Kind(String move, int room, BitSet changes, boolean isIdlingFatal) {}

    private final WinGoal goal;
    private final StateGraph graph;
    private final WinningPlays plays;
    private final Budget budget;
    private final Map<Link, Cause> causes = new HashMap<>();

    ExactPlot(WinGoal goal, StateGraph graph, Budget budget) {
        this.goal = goal;
        this.graph = graph;
        this.plays = new WinningPlays(graph, goal.game.start().probe()::standsFor);
        this.budget = budget;
    }

    /** Absent if no seed is found with which the game can be won. */
    Optional<PlotFindings> read() {
        return Optional.of(goal.game)
                .filter(game -> graph.wins().length() > graph.openings().size())
                .flatMap(game -> game.withStartThat(
                        start -> plays.canWin(start) && !goal.isWin(start), budget.share(SHARE_FOR_THE_WIN)))
                .flatMap(game -> realWin(game).map(win -> read(game, win)));
    }

    private List<State> shortestWin() {
        return graph.playTo(graph.wins().nextSetBit(graph.openings().size()));
    }

    private Optional<State> realWin(ModelledGame game) {
        List<State> wins = new ArrayList<>();
        goal.play(game.start(), plays.winFrom(graph.numberOf(game.start()).orElseThrow()))
                .ifPresent(wins::add);
        if (wins.isEmpty()) {
            new RealRoutes(game, graph, plays, budget.share(SHARE_FOR_THE_WIN))
                    .walk(move -> goal.isWin(move.after()) && wins.add(move.after()));
        }
        return wins.stream().findFirst().or(() -> FirstWin.find(goal, game, budget, 1));
    }

    private PlotFindings read(ModelledGame game, State win) {
        KnownWin known = new KnownWin(goal, shortestWin(), () -> false);
        DeadEnds deadEnds = new DeadEnds(goal, known, state -> !plays.canWin(state));
        Puzzles puzzles =
                new Puzzles(goal, known, plays.ignoring(known.drifting), (leg, gains) -> false, budget.share(1));
        int unjudged = findCauses(deadEnds, budget.share(1));
        findRoutes(deadEnds, game, new RealRoutes(game, graph, plays, budget.share(SHARE_FOR_ROUTES)));
        return new PlotFindings(game.seed(), win, puzzles, deadEnds, unjudged == 0 && puzzles.isWhole(), unjudged);
    }

    /** Returns how many kinds of fatal move there was no time for. Of the ways to waste time, idling is the one to show. */
    private int findCauses(DeadEnds deadEnds, BooleanSupplier stopped) {
        goal.game.openings().stream()
                .filter(opening -> !plays.canWin(opening))
                .findFirst()
                .ifPresent(lost -> deadEnds.put(new DeadEnds.Example(
                        new Suspect(lost, lost),
                        new Cause.Opening(),
                        List.of(),
                        OptionalLong.empty(),
                        Optional.empty())));
        Set<String> unjudged = new HashSet<>();
        for (Link link : fatalLinks()) {
            if (stopped.getAsBoolean()) {
                unjudged.add(link.move());
                continue;
            }
            List<State> route = graph.playTo(link.from());
            State before = route.get(route.size() - 1);
            Suspect suspect = new Suspect(before, graph.take(before, link));
            Cause cause = deadEnds.causeOf(suspect);
            causes.put(link, cause);
            if (deadEnds.exampleOf(cause)
                    .filter(old -> cause instanceof Cause.Command || isIdling(old.suspect()) || !isIdling(suspect))
                    .isEmpty()) {
                deadEnds.put(new DeadEnds.Example(
                        suspect, cause, plays.winFrom(link.from()), OptionalLong.empty(), Optional.empty()));
            }
        }
        return unjudged.size();
    }

    private boolean isIdling(Suspect suspect) {
        return Drift.of(suspect.before(), goal.relevant).idling().equals(Optional.of(suspect.command()));
    }

    private List<Link> fatalLinks() {
        List<Link> fatal = graph.links().stream()
                .filter(link -> plays.canWin(link.from()) && !plays.canWin(link.to()))
                .toList();
        Optional<String> idling = goal.game.start().probe().idling();
        Set<Integer> hurried = fatal.stream()
                .filter(link -> idling.equals(Optional.of(link.move())))
                .map(Link::from)
                .collect(toSet());
        Map<Kind, Integer> counts = new HashMap<>();
        return fatal.stream()
                .filter(link -> counts.merge(
                                new Kind(
                                        link.move(),
                                        graph.snapshotOf(link.from()).room(),
                                        plays.partsChangedBy(link),
                                        hurried.contains(link.from())),
                                1,
                                Integer::sum)
                        <= EXAMPLES_OF_A_KIND)
                .toList();
    }

    /** A route is tried as it stands, then any other with the win's seed, and then the first with other seeds. */
    private void findRoutes(DeadEnds deadEnds, ModelledGame game, RealRoutes routes) {
        Set<Cause> wanted = new HashSet<>();
        Predicate<Suspect> keepsIfWanted = move -> linkOf(move)
                .map(causes::get)
                .flatMap(deadEnds::exampleOf)
                .filter(example -> wanted.remove(example.cause()))
                .map(example -> keep(deadEnds, example, move, game.seed()))
                .orElse(false);
        for (DeadEnds.Example example : deadEnds.examples()) {
            if (example.suspect().length() > 0) {
                wanted.add(example.cause());
                routes.replay(game.start(), example.suspect().after().route().commands())
                        .ifPresent(keepsIfWanted::test);
            }
        }
        if (!wanted.isEmpty()) {
            routes.walk(move -> keepsIfWanted.test(move) && wanted.isEmpty());
        }
        for (DeadEnds.Example example : deadEnds.examples()) {
            List<String> commands = example.suspect().after().route().commands();
            if (example.seed().isEmpty()) {
                Predicate<Suspect> isSame = move -> commands.isEmpty()
                        ? !plays.canWin(move.after())
                        : linkOf(move).equals(linkOf(example.suspect()));
                OptionalLong seed = commands.isEmpty() && !plays.canWin(goal.game.start())
                        ? OptionalLong.of(goal.game.seed())
                        : routes.seedFor(commands, isSame);
                seed.ifPresent(found ->
                        keep(deadEnds, example, Suspect.lastOf(State.begin(game.game(), found), commands), found));
            }
        }
    }

    private boolean keep(DeadEnds deadEnds, DeadEnds.Example example, Suspect real, long seed) {
        List<String> instead =
                linkOf(real).map(link -> plays.winFrom(link.from())).orElse(List.of());
        deadEnds.put(new DeadEnds.Example(real, example.cause(), instead, OptionalLong.of(seed), Optional.empty()));
        return true;
    }

    private Optional<Link> linkOf(Suspect move) {
        OptionalInt from = graph.numberOf(move.before());
        OptionalInt to = graph.numberOf(move.after());
        return from.isPresent() && to.isPresent()
                ? Optional.of(new Link(from.getAsInt(), move.command(), to.getAsInt()))
                : Optional.empty();
    }
}
