package lamplight.playtest.explore;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lamplight.language.play.Output;
import lamplight.language.play.Probe;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.ending.Firing;
import lamplight.playtest.ending.TurnEvents;
import lamplight.playtest.search.EndingLog;
import lamplight.playtest.search.State;
import lamplight.text.Span;
import org.jspecify.annotations.Nullable;

/** What all the threads have seen so far. */
final class Findings {
    private static final int MOST_OUTCOMES = 200;
    private static final int MOST_FROM_ONE_PLACE = 6;
    private static final int PERCENT_OF_AIMS_KNOWN = 60;

    final Set<String> visited = ConcurrentHashMap.newKeySet();
    final Set<Integer> fired = ConcurrentHashMap.newKeySet();
    final LongAdder turns = new LongAdder();
    final AtomicLong bestScore = new AtomicLong();

    /** The behaviours that have ended the game. */
    final Set<Integer> enders = ConcurrentHashMap.newKeySet();

    volatile Predicate<State> isSought = state -> false;
    volatile @Nullable State sought;

    final EndingLog endings;

    private final Map<Fault, State> faults = new ConcurrentHashMap<>();
    private final Map<Integer, int[]> causes = new ConcurrentHashMap<>();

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
        if (faults.containsKey(fault) || (faults.size() < MOST_OUTCOMES && fromSamePlace < MOST_FROM_ONE_PLACE)) {
            faults.merge(
                    fault,
                    state,
                    BinaryOperator.minBy(
                            Comparator.comparingInt(each -> each.route().length())));
        }
    }

    /** Notes what one thread's turns show. */
    final class Recorder {
        private final BitSet visitedHere = new BitSet();
        private TurnEvents latest = new TurnEvents();
        private long turnsHere;

        long turnsPlayed() {
            return turnsHere;
        }

        /** Whether a behaviour has ended the game. */
        boolean hasEnded(int behaviour) {
            return enders.contains(behaviour);
        }

        boolean hasNeverFired(int behaviour) {
            return behaviour >= 0 && !fired.contains(behaviour);
        }

        boolean justFired(int behaviour) {
            return latest.hasFired(behaviour);
        }

        /** Notes that what has just fired can bring a milestone about. */
        void noteCauseOf(int milestone) {
            causes.computeIfAbsent(
                    milestone,
                    unused -> latest.firings().stream()
                            .mapToInt(Firing::behaviour)
                            .toArray());
        }

        /** A behaviour to aim for: one that has brought about a milestone that a state lacks, or one that has never fired. */
        OptionalInt pickAim(Position position, int behaviours, SplittableRandom random) {
            IntStream candidates = random.nextInt(100) < PERCENT_OF_AIMS_KNOWN
                    ? causes.entrySet().stream()
                            .filter(cause -> !position.milestones().get(cause.getKey()))
                            .flatMapToInt(cause -> Arrays.stream(cause.getValue()))
                    : IntStream.range(0, behaviours).filter(this::hasNeverFired);
            int[] aims = candidates.distinct().toArray();
            return aims.length == 0 ? OptionalInt.empty() : OptionalInt.of(aims[random.nextInt(aims.length)]);
        }

        void record(State state) {
            latest = state.events();
            turns.increment();
            turnsHere++;
            Probe probe = state.probe();
            if (probe.room() >= 0 && !visitedHere.get(probe.room())) {
                visitedHere.set(probe.room());
                visited.add(state.session().place());
            }
            if (probe.score() > bestScore.get()) {
                bestScore.accumulateAndGet(probe.score(), Math::max);
            }
            for (Firing firing : latest.firings()) {
                if (hasNeverFired(firing.behaviour())) {
                    fired.add(firing.behaviour());
                }
            }
            sought = sought == null && isSought.test(state) ? state : sought;
            endings.record(state);
            if (state.isOver()) {
                enders.add(latest.ending().behaviour());
            }
            for (Output output : state.turn().output()) {
                if (output instanceof Output.Log log && log.isFault()) {
                    note(Fault.of(log), state);
                }
            }
        }
    }
}
