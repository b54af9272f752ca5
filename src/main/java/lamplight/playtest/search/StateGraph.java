package lamplight.playtest.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import lamplight.language.reach.RelevantState;
import lamplight.language.reach.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * Every state of a game that is small enough, and the moves between them, however the dice fall. It is the only way to
 * know that something is impossible. States go by their numbers, in the order of how soon they can come.
 */
public final class StateGraph {
    private static final int BYTES_PER_STATE_BESIDES = 500;

    /** A move that changes something that matters, and does not lose the game outright. */
    public record Link(int from, String move, int to) {}

    /** {@code arrival} is the last move of a shortest route, unless it is an opening. */
    private record Vertex(Snapshot snapshot, @Nullable Link arrival) {}

    private final RelevantState relevant;
    private final Predicate<State> isWin;
    private final int mostStates;
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final Map<Long, Integer> numbers = new HashMap<>();
    private final Map<String, String> sharedMoves = new HashMap<>();
    private final Map<Integer, State> openings = new LinkedHashMap<>();
    private final BitSet wins = new BitSet();
    private final Deque<State> waiting = new ArrayDeque<>();
    private boolean isAbandoned;

    /** The test for a win is shown every state that is played. Play stops at one that passes. */
    public StateGraph(ModelledGame game, RelevantState relevant, Predicate<State> isWin, int mostBytes) {
        this.relevant = relevant;
        this.isWin = isWin;
        int bytes = game.start().probe().estimatedBytes() / 2 + Integer.BYTES * relevant.partCount();
        mostStates = mostBytes / (bytes + BYTES_PER_STATE_BESIDES);
        isAbandoned = !game.hasEveryOpening();
        for (State opening : game.openings()) {
            add(opening, number -> null).ifPresent(number -> openings.putIfAbsent(number, opening));
        }
    }

    private long keyOf(State state, boolean hasWon) {
        return state.snapshot(relevant).key() + (hasWon ? 1 : 0);
    }

    private OptionalInt add(State state, IntFunction<@Nullable Link> arrival) {
        boolean hasWon = isWin.test(state);
        if (state.isOver() && !hasWon) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(numbers.computeIfAbsent(keyOf(state, hasWon), key -> {
            int number = vertices.size();
            vertices.add(new Vertex(state.snapshot(relevant), arrival.apply(number)));
            wins.set(number, hasWon);
            if (!hasWon) {
                waiting.add(state);
            }
            return number;
        }));
    }

    /** Goes on from where it last stopped, and returns whether it is whole. */
    public boolean grow(BooleanSupplier stopped) {
        while (!isAbandoned && !waiting.isEmpty() && !stopped.getAsBoolean()) {
            expand(waiting.element());
            isAbandoned |= vertices.size() > mostStates;
            if (!isAbandoned) {
                waiting.remove();
            }
        }
        return isWhole();
    }

    public boolean isWhole() {
        return !isAbandoned && waiting.isEmpty();
    }

    /** Idling comes first, so that no route leans on a move that matters only for the turn that it takes. */
    private void expand(State state) {
        int from = requireNonNull(numbers.get(keyOf(state, false)));
        Set<String> moves = new LinkedHashSet<>();
        state.probe().idling().filter(state::offers).ifPresent(moves::add);
        state.probe().moves().forEach(move -> moves.add(sharedMoves.computeIfAbsent(move, same -> same)));
        for (String move : moves) {
            outcomesOf(state, move).stream()
                    .flatMapToInt(next -> add(next, to -> new Link(from, move, to)).stream())
                    .filter(to -> to != from)
                    .distinct()
                    .forEach(to -> links.add(new Link(from, move, to)));
        }
    }

    private List<State> outcomesOf(State state, String move) {
        if (!relevant.mayDependOnDice()) {
            return List.of(state.after(move));
        }
        Optional<List<State>> outcomes = state.outcomesOf(move);
        isAbandoned |= outcomes.isEmpty();
        return outcomes.orElse(List.of());
    }

    /** Frees its memory. */
    public void abandon() {
        isAbandoned = true;
        List.of(vertices, links, waiting, numbers.keySet()).forEach(Collection::clear);
    }

    public int size() {
        return vertices.size();
    }

    /** In the order of the states that they lead from. */
    public List<Link> links() {
        return links;
    }

    public Set<Integer> openings() {
        return openings.keySet();
    }

    /** The states whose moves have not all been tried. */
    public List<Integer> unfinished() {
        return waiting.stream()
                .map(state -> requireNonNull(numbers.get(keyOf(state, false))))
                .toList();
    }

    public BitSet wins() {
        return wins;
    }

    public Snapshot snapshotOf(int number) {
        return vertices.get(number).snapshot();
    }

    public BitSet partsChangedBy(Link link) {
        return snapshotOf(link.from()).partsUnlike(snapshotOf(link.to()));
    }

    /** Absent for a state in which the game is lost outright. */
    public OptionalInt numberOf(State state) {
        boolean hasWon = isWin.test(state);
        Integer number = state.isOver() && !hasWon ? null : numbers.get(keyOf(state, hasWon));
        return number == null ? OptionalInt.empty() : OptionalInt.of(number);
    }

    /** Plays a shortest route to a state again, with whatever luck it takes. It starts with the opening. */
    public List<State> playTo(int number) {
        Deque<Link> route = new ArrayDeque<>();
        for (Link link = vertices.get(number).arrival();
                link != null;
                link = vertices.get(link.from()).arrival()) {
            route.push(link);
        }
        List<State> states = new ArrayList<>();
        states.add(requireNonNull(
                openings.get(route.isEmpty() ? number : route.element().from())));
        route.forEach(link -> states.add(take(states.get(states.size() - 1), link)));
        return states;
    }

    /** Makes a move from the state that it leads from, with whatever luck it takes. */
    public State take(State from, Link link) {
        return outcomesOf(from, link.move()).stream()
                .filter(next -> numberOf(next).equals(OptionalInt.of(link.to())))
                .findFirst()
                .orElseThrow();
    }
}
