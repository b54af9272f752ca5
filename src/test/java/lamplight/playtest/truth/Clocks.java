package lamplight.playtest.truth;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells what passing time does, and whether a move did any other harm. */
final class Clocks {
    private final Truth truth;
    private final Map<State, Set<String>> clocks = new HashMap<>();

    Clocks(Truth truth) {
        this.truth = truth;
    }

    /** The facts that a turn can change by itself: those that waiting changes, or most commands do. */
    Set<String> runningIn(State state) {
        return clocks.computeIfAbsent(state, unused -> {
            Map<String, Set<String>> changers = new HashMap<>();
            Set<String> commands = new HashSet<>();
            state.moves()
                    .filter(move -> move.events().takesTurn() && !move.to().isOver())
                    .forEach(move -> {
                        commands.add(move.command());
                        changesOf(move)
                                .forEach(fact -> changers.computeIfAbsent(fact, key -> new HashSet<>())
                                        .add(move.command()));
                    });
            changers.values().removeIf(some -> !some.contains("wait") && some.size() * 2 <= commands.size());
            return changers.keySet();
        });
    }

    /** Whether a move loses by the time that it takes: it does no other harm, or a move that only takes time loses too. */
    boolean losesByTime(Move move) {
        Set<String> clock = runningIn(move.from());
        List<Move> idle = move.from()
                .moves()
                .filter(other -> other.events().takesTurn() && clock.containsAll(changesOf(other)))
                .toList();
        return !clock.isEmpty()
                && (!doesOtherHarm(move) || (!idle.isEmpty() && idle.stream().noneMatch(truth::keepsHope)));
    }

    /** Whether the move changes something else for good, and no state with that change can be won. */
    boolean doesOtherHarm(Move move) {
        List<String> fatal = changesOf(move).stream()
                .filter(fact -> !runningIn(move.from()).contains(fact))
                .filter(fact -> !isLostWithout(fact, move))
                .filter(fact -> !fact.equals(Facts.ROOM) || !isSweptThereByWaiting(move))
                .filter(fact -> truth.inPlay.stream()
                        .noneMatch(state -> truth.isWinnable(state) && agree(state, move.to(), fact)))
                .toList();
        return fatal.stream()
                .anyMatch(fact -> truth.reached(List.of(move.to()), next -> true).stream()
                        .allMatch(state -> agree(state, move.to(), fact)));
    }

    /** Whether the state would be lost too if it differed only in not having had one change. */
    private boolean isLostWithout(String fact, Move move) {
        return truth.inPlay.stream()
                .filter(state ->
                        state.facts().differencesFrom(move.to().facts()).equals(Set.of(fact)))
                .anyMatch(state -> agree(state, move.from(), fact) && !truth.isWinnable(state));
    }

    private boolean isSweptThereByWaiting(Move move) {
        return truth
                .reached(List.of(move.from()), next -> runningIn(next.from()).containsAll(changesOf(next)))
                .stream()
                .anyMatch(state -> agree(state, move.to(), Facts.ROOM));
    }

    private static Set<String> changesOf(Move move) {
        Set<String> changes =
                new HashSet<>(move.to().facts().differencesFrom(move.from().facts()));
        changes.remove(Facts.HELD);
        return changes;
    }

    private static boolean agree(State first, State second, String fact) {
        return first.facts().get(fact).equals(second.facts().get(fact));
    }
}
