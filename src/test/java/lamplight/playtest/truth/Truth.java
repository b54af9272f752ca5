package lamplight.playtest.truth;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Which states of a small game can be won, for one meaning of the win. */
final class Truth {
    private static final int LONGEST_EPILOGUE = 5;

    final EveryState all;

    /** The states that are not over, and that a player can be in without having won. */
    final Set<State> inPlay;

    /** The moves by which a player can win. */
    final List<Move> wins;

    private final Predicate<Move> announces;
    private final Set<State> ending;
    private final Set<State> winnable = new HashSet<>();

    /** A move wins if it announces the win, and the game is then sure to end soon. */
    Truth(EveryState all, Predicate<Move> announces) {
        this.all = all;
        this.announces = announces;
        ending = sureToEnd(all.states);
        Set<State> beforeWinning = reached(List.of(all.origin), move -> true);
        wins = beforeWinning.stream().flatMap(State::moves).filter(this::wins).toList();
        Deque<Move> waiting = new ArrayDeque<>(wins);
        while (!waiting.isEmpty()) {
            State before = waiting.remove().from();
            if (winnable.add(before)) {
                waiting.addAll(before.arrivals);
            }
        }
        inPlay = beforeWinning;
        inPlay.removeIf(state -> state == all.origin || state.isOver());
    }

    private static Set<State> sureToEnd(List<State> states) {
        Set<State> ending = new HashSet<>(states.stream().filter(State::isOver).toList());
        for (int turn = 0; turn < LONGEST_EPILOGUE; turn++) {
            ending.addAll(states.stream()
                    .filter(state -> everyTurnLeadsInto(state, ending))
                    .toList());
        }
        return ending;
    }

    /** The player may first give any commands that take no turn. One who has no command that does is stuck for good. */
    private static boolean everyTurnLeadsInto(State state, Set<State> goal) {
        Set<State> seen = new HashSet<>(List.of(state));
        Deque<State> waiting = new ArrayDeque<>(seen);
        boolean hasTurn = false;
        while (!waiting.isEmpty()) {
            for (Move move : waiting.remove().allMoves) {
                if (move.events().takesTurn() && !goal.contains(move.to())) {
                    return false;
                } else if (move.events().takesTurn()) {
                    hasTurn = true;
                } else if (seen.add(move.to())) {
                    waiting.add(move.to());
                }
            }
        }
        return hasTurn;
    }

    boolean wins(Move move) {
        return ending.contains(move.to()) && announces.test(move);
    }

    boolean isWinnable(State state) {
        return winnable.contains(state);
    }

    /** Whether the game is won by the move, or can still be won after it. */
    boolean keepsHope(Move move) {
        return wins(move) || isWinnable(move.to());
    }

    /** Whether the move leads from a state that can be won to one that goes on and cannot. */
    boolean isFatal(Move move) {
        return isWinnable(move.from()) && !keepsHope(move) && !move.to().isOver();
    }

    List<Move> openings() {
        return all.movesFor(all.origin, "");
    }

    boolean canBeWon() {
        return isWinnable(all.origin);
    }

    boolean isSafe() {
        return openings().stream().allMatch(this::keepsHope) && winnable.containsAll(inPlay);
    }

    /** The states that some moves lead to from some states, up to a win. */
    Set<State> reached(Collection<State> from, Predicate<Move> allowed) {
        Set<State> reached = new LinkedHashSet<>(from);
        Deque<State> waiting = new ArrayDeque<>(from);
        while (!waiting.isEmpty()) {
            for (Move move : waiting.remove().allMoves) {
                if (!reached.contains(move.to()) && !wins(move) && allowed.test(move)) {
                    reached.add(move.to());
                    waiting.add(move.to());
                }
            }
        }
        return reached;
    }

    /** Whether some win from some states has none but the allowed moves. */
    boolean canBeWonBy(Collection<State> from, Predicate<Move> allowed) {
        Set<State> reached = reached(from, move -> isWinnable(move.to()) && allowed.test(move));
        return wins.stream().anyMatch(move -> reached.contains(move.from()) && allowed.test(move));
    }
}
