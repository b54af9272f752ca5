package lamplight.playtest.explore;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Probe;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.language.play.TurnBasedGame;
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

    /** The behaviours that can end the game, which are known before the search starts, and those that have. */
    final BitSet canEnd = new BitSet();

    final Set<Integer> enders = ConcurrentHashMap.newKeySet();
    volatile Predicate<String> isSought = text -> false;
    volatile @Nullable Route sought;
    private final Map<Outcome, Route> routes = new ConcurrentHashMap<>();

    private final Map<Integer, int[]> causes = new ConcurrentHashMap<>();

    Map<Outcome, Route> routes() {
        return Map.copyOf(routes);
    }

    private void note(Outcome outcome, Route route) {
        Route known = routes.get(outcome);
        if (known != null ? route.length() < known.length() : hasRoomFor(outcome)) {
            routes.merge(outcome, route, BinaryOperator.minBy(Comparator.comparingInt(Route::length)));
        }
    }

    private boolean hasRoomFor(Outcome outcome) {
        Predicate<Outcome> sameKind = other -> other.isFault() == outcome.isFault();
        return routes.keySet().stream().filter(sameKind).count() < MOST_OUTCOMES
                && routes.keySet().stream()
                                .filter(sameKind)
                                .filter(other -> other.where().equals(outcome.where()))
                                .count()
                        < MOST_FROM_ONE_PLACE;
    }

    /** Plays turns for one thread, and notes what they show. */
    final class Recorder implements EngineListener {
        private final BitSet firedHere = new BitSet();
        private final BitSet visitedHere = new BitSet();
        private final BitSet firedThisTurn = new BitSet();
        private int lastFired;
        private int lastThatCanEnd = -1;
        private long turnsHere;

        Session begin(TurnBasedGame game, long seed) {
            Session session = game.newSession(seed);
            session.watch(this);
            lastFired = -1;
            record(session, session.begin(), Route.START);
            return session;
        }

        /** The state after a move, which is the last of its route. */
        Session play(Session from, String move, Route route) {
            Session session = from.copy();
            playOn(session, move, route);
            return session;
        }

        Turn playOn(Session session, String move, Route route) {
            session.watch(this);
            firedThisTurn.clear();
            lastFired = -1;
            lastThatCanEnd = -1;
            Turn turn = session.play(move);
            record(session, turn, route);
            return turn;
        }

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
            return firedThisTurn.get(behaviour);
        }

        /** Notes that what has just fired can bring a milestone about. */
        void noteCauseOf(int milestone) {
            causes.computeIfAbsent(milestone, unused -> firedThisTurn.stream().toArray());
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

        private void record(Session session, Turn turn, Route route) {
            turns.increment();
            turnsHere++;
            Probe probe = session.probe();
            if (probe.room() >= 0 && !visitedHere.get(probe.room())) {
                visitedHere.set(probe.room());
                visited.add(session.place());
            }
            if (probe.score() > bestScore.get()) {
                bestScore.accumulateAndGet(probe.score(), Math::max);
            }
            if (session.isOver()) {
                enders.add(lastThatCanEnd);
                sought = sought == null && isSought.test(turn.plainText()) ? route : sought;
            }
            Outcome.in(turn, session.isOver(), lastFired).forEach(outcome -> note(outcome, route));
        }

        @Override
        public void fired(int behaviour, boolean isWhole) {
            lastFired = behaviour;
            lastThatCanEnd = canEnd.get(behaviour) ? behaviour : lastThatCanEnd;
            firedThisTurn.set(behaviour);
            if (!firedHere.get(behaviour)) {
                firedHere.set(behaviour);
                fired.add(behaviour);
            }
        }
    }
}
