package lamplight.playtest.plot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import lamplight.language.WorldMap;
import lamplight.playtest.explore.Route;
import lamplight.playtest.reach.RelevantState;
import lamplight.playtest.reach.Snapshot;
import org.jspecify.annotations.Nullable;

/** Every state of a game that is small enough, and the moves between them. Once it is whole, its answers are exact. */
final class StateGraph implements WinOrder {
    private static final int MOST_BYTES = 96 << 20;
    private static final int BYTES_PER_STATE_BESIDES = 500;

    private record Link(String move, Vertex to) {}

    private static final class Vertex {
        private final Route route;
        private final Snapshot snapshot;
        private final List<Link> links = new ArrayList<>();
        private @Nullable String winningMove;

        /** The next move of a shortest win, unless the winning move is. */
        private @Nullable Link towardsWin;

        Vertex(Route route, Snapshot snapshot) {
            this.route = route;
            this.snapshot = snapshot;
        }

        boolean canWin() {
            return winningMove != null || towardsWin != null;
        }
    }

    /** A route whose last move leads from a state that can be won to one that cannot, and the commands that would have won instead. */
    record FatalMove(Route route, List<String> instead) {}

    private final WinGoal goal;
    private final Map<Long, Vertex> vertices = new LinkedHashMap<>();
    private final Deque<State> waiting = new ArrayDeque<>();
    private final Map<String, String> sharedMoves = new HashMap<>();
    private final Vertex start;
    private final int mostStates;
    private boolean isAbandoned;

    StateGraph(WinGoal goal) {
        this.goal = goal;
        int bytes = goal.start.probe().estimatedBytes() / 2 + Integer.BYTES * goal.relevant.partCount();
        mostStates = MOST_BYTES / (bytes + BYTES_PER_STATE_BESIDES);
        start = vertexOf(State.of(goal.start, goal));
    }

    private Vertex vertexOf(State state) {
        return vertices.computeIfAbsent(state.snapshot().key(), key -> {
            waiting.add(state);
            return new Vertex(state.route(), state.snapshot());
        });
    }

    /** Goes on from where it last stopped, and returns whether it is whole. */
    boolean grow(BooleanSupplier stopped) {
        while (!isAbandoned && !waiting.isEmpty() && !stopped.getAsBoolean()) {
            State state = waiting.remove();
            expand(state, vertexOf(state));
            if (isAbandoned || vertices.size() > mostStates) {
                abandon();
            } else if (waiting.isEmpty()) {
                findWins();
            }
        }
        return isWhole();
    }

    /** Whether it may yet become whole. */
    boolean canGrow() {
        return !isAbandoned;
    }

    boolean isWhole() {
        return !isAbandoned && waiting.isEmpty();
    }

    /** Frees its memory. */
    void abandon() {
        isAbandoned = true;
        vertices.clear();
        waiting.clear();
        start.links.clear();
    }

    /** Idling comes first, so that no route leans on a move that matters only for the turn that it takes. */
    private void expand(State state, Vertex vertex) {
        Set<String> moves = new LinkedHashSet<>();
        state.session().probe().idling().filter(state.session()::offers).ifPresent(moves::add);
        state.session().probe().moves().forEach(move -> moves.add(sharedMoves.computeIfAbsent(move, same -> same)));
        for (String move : moves) {
            State next = state.after(move, goal);
            isAbandoned |= goal.relevant.isLeftToChance(next.session());
            if (next.hasWon() && vertex.winningMove == null) {
                vertex.winningMove = move;
            } else if (!next.isOver()
                    && next.snapshot().key() != state.snapshot().key()) {
                vertex.links.add(new Link(move, vertexOf(next)));
            }
        }
    }

    private void findWins() {
        Map<Vertex, List<Vertex>> sources = new HashMap<>();
        Deque<Vertex> winning = new ArrayDeque<>();
        for (Vertex vertex : vertices.values()) {
            vertex.links.forEach(link ->
                    sources.computeIfAbsent(link.to(), to -> new ArrayList<>()).add(vertex));
            if (vertex.canWin()) {
                winning.add(vertex);
            }
        }
        while (!winning.isEmpty()) {
            Vertex next = winning.remove();
            for (Vertex source : sources.getOrDefault(next, List.of())) {
                if (!source.canWin()) {
                    source.towardsWin = source.links.stream()
                            .filter(link -> link.to().equals(next))
                            .findFirst()
                            .orElseThrow();
                    winning.add(source);
                }
            }
        }
    }

    Optional<List<String>> shortestWin() {
        return start.canWin() ? Optional.of(winFrom(start)) : Optional.empty();
    }

    private static List<String> winFrom(Vertex from) {
        List<String> commands = new ArrayList<>();
        Vertex vertex = from;
        for (; vertex.towardsWin != null; vertex = vertex.towardsWin.to()) {
            commands.add(vertex.towardsWin.move());
        }
        commands.add(requireNonNull(vertex.winningMove));
        return commands;
    }

    /** The first few of each command in each room. Where idling is as fatal, the time is to blame, and only that is given. */
    List<FatalMove> fatalMoves(int mostOfEach) {
        Optional<String> idling = goal.start.probe().idling();
        Map<MoveKind, Integer> counts = new HashMap<>();
        List<FatalMove> fatal = new ArrayList<>();
        for (Vertex vertex : vertices.values()) {
            for (Link link : vertex.links) {
                if (!vertex.canWin() || link.to().canWin()) {
                    continue;
                }
                MoveKind kind = new MoveKind(link.move(), vertex.snapshot.factOf(RelevantState.ROOM));
                if (counts.merge(kind, 1, Integer::sum) <= mostOfEach) {
                    fatal.add(new FatalMove(vertex.route.then(link.move()), winFrom(vertex)));
                }
                if (idling.equals(Optional.of(link.move()))) {
                    break;
                }
            }
        }
        return fatal;
    }

    @Override
    public boolean isNeeded(BitSet facts) {
        return reachableWithout(facts).stream().allMatch(vertex -> vertex.winningMove == null);
    }

    @Override
    public BitSet gainableBefore(BitSet facts) {
        BitSet gainable = new BitSet();
        reachableWithout(facts).forEach(vertex -> gainable.or(vertex.snapshot.facts()));
        return gainable;
    }

    private Set<Vertex> reachableWithout(BitSet facts) {
        return WorldMap.reachable(
                List.of(start),
                vertex -> vertex.links.stream()
                        .map(Link::to)
                        .filter(to -> to.canWin() && !to.snapshot.hasAnyOf(facts))
                        .toList());
    }
}
