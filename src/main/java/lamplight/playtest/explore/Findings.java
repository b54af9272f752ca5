package lamplight.playtest.explore;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import lamplight.language.ending.Ending;
import lamplight.language.ending.Firing;
import lamplight.language.model.GameModel;
import lamplight.language.play.Fate;
import lamplight.language.play.Output;
import lamplight.language.play.Probe;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.search.EndingLog;
import lamplight.playtest.search.State;
import lamplight.text.Span;
import org.jspecify.annotations.Nullable;

/** What all the threads have seen so far. */
final class Findings {
    private static final int MOST_FAULTS = 200;
    private static final int MOST_FROM_ONE_PLACE = 6;

    /** The names of the rooms, by their numbers. */
    final Map<Integer, String> visited = new ConcurrentHashMap<>();

    final Set<Integer> fired = ConcurrentHashMap.newKeySet();
    final LongAdder turns = new LongAdder();
    final AtomicLong bestScore = new AtomicLong();

    private final Set<Integer> enders = ConcurrentHashMap.newKeySet();

    volatile Predicate<State> isSought = state -> false;
    volatile @Nullable State sought;

    final EndingLog endings;

    private final Map<Fault, State> faults = new ConcurrentHashMap<>();

    /** A run-time fault. Its numbers are left out, because a count of turns would make each a new one. */
    record Fault(String where, String gist) {
        static Fault of(Output.Log log) {
            return new Fault(
                    log.source().map(Span::toString).orElse(""), log.message().replaceAll("\\d", ""));
        }

        Optional<Output.Log> in(State state) {
            return state.turn().logs().stream()
                    .filter(log -> log.isFault() && equals(of(log)))
                    .findFirst();
        }
    }

    Findings(TurnBasedGame game) {
        endings = new EndingLog(game);
    }

    Map<Fault, State> faults() {
        return Map.copyOf(faults);
    }

    private void note(Fault fault, State state) {
        long fromSamePlace = faults.keySet().stream()
                .filter(other -> other.where().equals(fault.where()))
                .count();
        if (faults.containsKey(fault) || (faults.size() < MOST_FAULTS && fromSamePlace < MOST_FROM_ONE_PLACE)) {
            faults.merge(
                    fault,
                    state,
                    BinaryOperator.minBy(
                            Comparator.comparingInt(each -> each.route().length())));
        }
    }

    /** Whether a behaviour has ended the game. */
    boolean hasEnded(int behaviour) {
        return enders.contains(behaviour);
    }

    boolean hasFired(int behaviour) {
        return fired.contains(behaviour);
    }

    /** Notes what a turn shows. */
    void record(State state) {
        turns.increment();
        Probe probe = state.probe();
        if (probe.room() >= 0 && !visited.containsKey(probe.room())) {
            visited.put(probe.room(), state.session().place());
        }
        if (probe.score() > bestScore.get()) {
            bestScore.accumulateAndGet(probe.score(), Math::max);
        }
        for (Firing firing : state.events().firings()) {
            if (!hasFired(firing.behaviour())) {
                fired.add(firing.behaviour());
            }
        }
        if (sought == null && isSought.test(state)) {
            sought = state;
        }
        endings.record(state);
        if (state.isOver()) {
            Ending ending = state.events().ending();
            // The engine's own deaths are not in the model, where its only ending is the win.
            if (ending.behaviour() != GameModel.BUILT_IN || ending.fate().equals(Optional.of(Fate.WON))) {
                enders.add(ending.behaviour());
            }
        }
        for (Output output : state.turn().output()) {
            if (output instanceof Output.Log log && log.isFault()) {
                note(Fault.of(log), state);
            }
        }
    }
}
