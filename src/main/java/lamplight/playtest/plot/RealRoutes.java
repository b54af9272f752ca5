package lamplight.playtest.plot;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.State;
import lamplight.playtest.search.StateGraph;

/** Finds routes that replay, in a game whose graph of states was made with whatever luck each move takes. */
final class RealRoutes {
    private static final int MOST_VISITS = 30_000;
    private static final int LEAST_VISITS_TO_A_STATE = 3;
    private static final int OTHER_SEEDS_TRIED = 300;

    private record Visit(int state, int diceThrown) {}

    private final ModelledGame game;
    private final StateGraph graph;
    private final WinningPlays plays;
    private final BooleanSupplier stopped;

    RealRoutes(ModelledGame game, StateGraph graph, WinningPlays plays, BooleanSupplier stopped) {
        this.game = game;
        this.graph = graph;
        this.plays = plays;
        this.stopped = stopped;
    }

    /** Some commands with the game's own seed, if they are all on offer until the last. */
    Optional<Suspect> replay(State start, List<String> commands) {
        Suspect last = Suspect.lastOf(start, commands);
        boolean isWhole = last.length() == commands.size()
                && (commands.isEmpty() || last.before().offers(last.command()));
        return Optional.of(last).filter(move -> isWhole);
    }

    /** The first other seed with which some commands come to what is wanted. */
    OptionalLong seedFor(List<String> commands, Predicate<Suspect> isWanted) {
        return LongStream.rangeClosed(1, OTHER_SEEDS_TRIED)
                .takeWhile(seed -> !stopped.getAsBoolean())
                .filter(seed -> replay(State.begin(game.game(), seed), commands)
                        .filter(isWanted)
                        .isPresent())
                .findFirst();
    }

    /**
     * Plays the real dice outward from the start, until it has shown a move that is enough. It goes through a state again
     * each time that the dice stand differently there.
     */
    void walk(Predicate<Suspect> isEnough) {
        int mostToAState = Math.max(LEAST_VISITS_TO_A_STATE, MOST_VISITS / graph.size());
        int[] counts = new int[graph.size()];
        Set<Visit> visits = new HashSet<>();
        Deque<State> waiting = new ArrayDeque<>(List.of(game.start()));
        while (!waiting.isEmpty() && !stopped.getAsBoolean()) {
            State state = waiting.remove();
            for (String move : state.probe().moves()) {
                State next = state.after(move);
                if (isEnough.test(new Suspect(state, next))) {
                    return;
                }
                graph.numberOf(next).stream()
                        .filter(number -> plays.canWin(number) && !graph.wins().get(number))
                        .filter(number ->
                                visits.add(new Visit(number, next.probe().dice().thrown()))
                                        && counts[number]++ < mostToAState)
                        .forEach(number -> waiting.add(next));
            }
        }
    }
}
