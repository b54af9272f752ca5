package lamplight.playtest.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import lamplight.language.reach.LossFinder;
import lamplight.language.reach.Prover;
import lamplight.language.reach.Snapshot;
import lamplight.playtest.search.State;
import lamplight.playtest.win.Drift;
import lamplight.playtest.win.KnownWin;
import lamplight.playtest.win.WinGoal;

/** Plays around the known win as somebody who has not read the solution, and gathers the moves that lose something. */
final class CarelessPlayer {
    private static final int LONGEST_WANDER = 250;
    private static final int LONGEST_WAIT = 400;
    private static final int EXAMPLES_OF_A_CHANGE = 4;

    /** A kind of move, what it changes, and whether the model has the win out of reach after it. */
    private record Change(Suspect.Kind kind, BitSet parts, boolean isProved) {}

    private final WinGoal goal;
    private final KnownWin known;
    private final LossFinder losses;
    private final Prover prover;
    private final Map<Change, Integer> counts = new HashMap<>();
    private final List<Suspect> suspects = new ArrayList<>();

    CarelessPlayer(WinGoal goal, KnownWin known) {
        this.goal = goal;
        this.known = known;
        this.losses = known.newLossFinder();
        this.prover = goal.newProver();
    }

    /** Those since it was last asked. */
    List<Suspect> takeSuspects() {
        List<Suspect> taken = List.copyOf(suspects);
        suspects.clear();
        counts.keySet().removeIf(Change::isProved);
        return taken;
    }

    void tryEveryMoveOfTheWin(BooleanSupplier stopped) {
        known.legs.stream().takeWhile(leg -> !stopped.getAsBoolean()).forEach(leg -> lookAround(leg.before()));
    }

    /** Each play starts somewhere on the known win, and goes on by the moves that it has made least. */
    void wander(SplittableRandom random, BooleanSupplier stopped) {
        while (!stopped.getAsBoolean()) {
            Map<Suspect.Kind, Double> timesMade = new HashMap<>();
            State state = known.legs.get(random.nextInt(known.legs.size())).before();
            double turns = Math.pow(LONGEST_WANDER, random.nextDouble());
            ToDoubleFunction<Suspect> times =
                    each -> timesMade.computeIfAbsent(each.kind(), kind -> random.nextDouble());
            while (turns-- > 0 && !stopped.getAsBoolean()) {
                Optional<Suspect> move = lookAround(state).stream().min(Comparator.comparingDouble(times));
                move.ifPresent(made -> timesMade.merge(made.kind(), 1 + random.nextDouble(), Double::sum));
                state = move.map(Suspect::after).orElse(state);
            }
        }
    }

    /** Tries every move, and returns those after which the win may still be in reach. */
    private List<Suspect> lookAround(State state) {
        return state.probe().distinctMoves().stream()
                .map(move -> Suspect.of(state, move))
                .filter(this::mayGoOn)
                .toList();
    }

    private boolean mayGoOn(Suspect move) {
        if (goal.isSettled(move.after())) {
            return false;
        }
        BitSet parts = goal.partsChanged(move.before(), move.after());
        parts.and(known.steady);
        Snapshot after = goal.read(move.after());
        if (parts.isEmpty() || losses.mayBeTakenBack(goal.read(move.before()), after, parts)) {
            return true;
        }
        boolean isProved = prover.isOutOfReach(after);
        if (counts.merge(new Change(move.kind(), parts, isProved), 1, Integer::sum) <= EXAMPLES_OF_A_CHANGE) {
            suspects.add(move);
        }
        return !isProved;
    }

    /** Waits at each point of the known win, and for each different thing that comes of it, finds the turn too many. */
    void dawdle(Predicate<State> mightWin, BooleanSupplier stopped) {
        Set<BitSet> seen = new HashSet<>();
        for (int leg = 0; leg < known.legs.size() && !stopped.getAsBoolean(); leg++) {
            List<State> waits = waitFrom(known.legs.get(leg).before(), stopped);
            int late = waits.size() - 1;
            if (late > 0
                    && seen.add(goal.partsChanged(waits.get(0), waits.get(late)))
                    && !mightWin.test(waits.get(late))) {
                int inTime = 0;
                while (late - inTime > 1 && !stopped.getAsBoolean()) {
                    int middle = (inTime + late) / 2;
                    boolean isInTime = mightWin.test(waits.get(middle));
                    inTime = isInTime ? middle : inTime;
                    late = isInTime ? late : middle;
                }
                suspects.add(0, new Suspect(waits.get(late - 1), waits.get(late)));
            }
        }
    }

    private List<State> waitFrom(State start, BooleanSupplier stopped) {
        List<State> states = new ArrayList<>(List.of(start));
        Optional<State> next = Drift.of(start, goal).idled();
        while (next.isPresent() && states.size() <= LONGEST_WAIT && !stopped.getAsBoolean()) {
            State state = next.get();
            if (goal.isSettled(state) || goal.areAlike(state, states.get(states.size() - 1))) {
                break;
            }
            states.add(state);
            next = Optional.of(state.route().last()).filter(state::offers).map(state::after);
        }
        return states;
    }
}
