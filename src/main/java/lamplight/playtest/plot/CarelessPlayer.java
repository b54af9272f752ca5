package lamplight.playtest.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import lamplight.playtest.search.State;
import lamplight.playtest.win.KnownWin;

/** Plays as somebody who has not read the solution, and has every move that is on offer checked on the way. */
final class CarelessPlayer {
    private static final int LONGEST_WANDER = 250;
    private static final int LONGEST_FOLLOWING = 80;
    private static final int LONGEST_ROUTE = 600;
    private static final int PERCENT_FROM_SIDETRACKS = 65;
    private static final int MOST_LEGS_BETWEEN_SLIPS = 25;

    private final KnownWin known;
    private final MoveChecker checker;
    private final Sidetracks sidetracks;
    private final SplittableRandom random;

    /** The commands that have done nothing fatal since the player last changed anything but their room. */
    private final Set<String> harmlessInPlace = new HashSet<>();

    CarelessPlayer(KnownWin known, MoveChecker checker, Sidetracks sidetracks, SplittableRandom random) {
        this.sidetracks = sidetracks;
        this.known = known;
        this.checker = checker;
        this.random = random;
    }

    void tryEveryMoveOfTheWin(BooleanSupplier stopped) {
        for (int leg = 0; leg < known.legs.size() && !stopped.getAsBoolean(); leg++) {
            State state = known.legs.get(leg).before();
            state.probe().distinctMoves().forEach(move -> checker.check(state, move));
        }
    }

    /** Each play wanders off from the win, which it may first follow with slips, or from where an earlier play strayed. */
    void play(BooleanSupplier stopped) {
        while (!stopped.getAsBoolean()) {
            harmlessInPlace.clear();
            int first = random.nextInt(known.legs.size());
            int last = random.nextBoolean()
                    ? first
                    : random.nextInt(first, Math.min(known.legs.size(), first + LONGEST_FOLLOWING));
            State from = sidetracks
                    .any()
                    .filter(state -> random.nextInt(100) < PERCENT_FROM_SIDETRACKS
                            && state.route().length() < LONGEST_ROUTE + known.legs.size())
                    .orElseGet(() -> followWithSlips(first, last, stopped));
            wander(from, stopped);
        }
    }

    private State followWithSlips(int first, int last, BooleanSupplier stopped) {
        State state = known.legs.get(first).before();
        int betweenSlips = random.nextInt(2, MOST_LEGS_BETWEEN_SLIPS);
        for (int number = first; number < last && !stopped.getAsBoolean(); number++) {
            KnownWin.Leg leg = known.legs.get(number);
            boolean slips = random.nextInt(betweenSlips) == 0;
            if (slips && !leg.gains().isEmpty() && random.nextBoolean()) {
                continue;
            }
            List<String> moves = lookAround(state);
            if (slips && !moves.isEmpty()) {
                State before = state;
                state = make(state, moves.get(random.nextInt(moves.size())))
                        .filter(after -> after.probe().room() == before.probe().room())
                        .orElse(state);
            }
            state = state.offers(leg.command()) ? make(state, leg.command()).orElse(state) : state;
        }
        return state;
    }

    /** It makes the move that it has made least, but leaves some alone, so that one play loses what the next keeps. */
    private void wander(State from, BooleanSupplier stopped) {
        Map<MoveKind, Integer> timesMade = new HashMap<>();
        Map<String, Boolean> isAvoided = new HashMap<>();
        double shareAvoided = random.nextDouble();
        State state = from;
        for (int turns = (int) Math.pow(LONGEST_WANDER, random.nextDouble());
                turns >= 0 && !stopped.getAsBoolean();
                turns--) {
            State here = state;
            List<String> moves = lookAround(here);
            if (moves.isEmpty()) {
                return;
            }
            int first = random.nextInt(moves.size());
            String move = IntStream.range(0, moves.size())
                    .mapToObj(position -> moves.get((first + position) % moves.size()))
                    .min(Comparator.comparingInt(each -> isAvoided.getOrDefault(each, false)
                            ? Integer.MAX_VALUE
                            : timesMade.getOrDefault(kindOf(each, here), 0)))
                    .orElseThrow();
            State next = make(here, move).orElse(here);
            timesMade.merge(kindOf(move, here), 1, Integer::sum);
            boolean givesUp = next.probe().room() == here.probe().room() && !known.isProgress(here, next);
            if (givesUp && isAvoided.computeIfAbsent(move, unused -> random.nextDouble() < shareAvoided)) {
                continue;
            }
            state = next;
        }
    }

    private MoveKind kindOf(String move, State state) {
        return new MoveKind(
                move,
                harmlessInPlace.contains(move)
                        ? MoveKind.ANY_ROOM
                        : state.probe().room());
    }

    /** Has the moves checked, and returns those that may be made. */
    private List<String> lookAround(State state) {
        List<String> moves = new ArrayList<>();
        for (String move : state.probe().distinctMoves()) {
            if (harmlessInPlace.contains(move)) {
                moves.add(move);
                continue;
            }
            checker.check(state, move).ifPresent(after -> {
                moves.add(move);
                if (after.probe().room() == state.probe().room()) {
                    harmlessInPlace.add(move);
                }
            });
        }
        return moves;
    }

    private Optional<State> make(State state, String move) {
        Optional<State> after = checker.check(state, move);
        if (after.filter(next -> known.distance(state, next) > 0 || !known.isSameRegion(state, next))
                .isPresent()) {
            harmlessInPlace.clear();
        }
        return after;
    }
}
