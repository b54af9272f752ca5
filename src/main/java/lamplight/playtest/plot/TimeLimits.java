package lamplight.playtest.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import lamplight.playtest.search.State;
import lamplight.playtest.win.Drift;
import lamplight.playtest.win.KnownWin;
import lamplight.playtest.win.WinFinder;
import lamplight.playtest.win.WinGoal;

/** Looks for the turn after which a player who has dawdled can no longer win. */
final class TimeLimits {
    private static final int LONGEST_WAIT = 400;

    /** What a long wait came to. */
    private record Result(BitSet changes, boolean isOver) {}

    private final WinGoal goal;
    private final KnownWin known;
    private final WinFinder finder;

    TimeLimits(WinGoal goal, KnownWin known, WinFinder finder) {
        this.goal = goal;
        this.known = known;
        this.finder = finder;
    }

    /** It waits at each point of the known win, and looks into each different thing that comes of it. */
    List<Suspect> find(BooleanSupplier stopped) {
        Set<Result> seen = new HashSet<>();
        List<Suspect> suspects = new ArrayList<>();
        for (int leg = 0; leg < known.legs.size() && !stopped.getAsBoolean(); leg++) {
            List<State> waits = waitFrom(known.legs.get(leg).before());
            State end = waits.get(waits.size() - 1);
            if (waits.size() > 1 && seen.add(new Result(known.changes(waits.get(0), end), end.isOver()))) {
                lastChance(waits.stream().filter(state -> !state.isOver()).toList(), stopped)
                        .ifPresent(suspects::add);
            }
        }
        return suspects;
    }

    private List<State> waitFrom(State start) {
        List<State> states = new ArrayList<>(List.of(start));
        Optional<String> idling = Drift.of(start, goal.relevant).idling();
        State state = start;
        while (states.size() <= LONGEST_WAIT && !goal.isSettled(state)) {
            State next = idling.filter(state::offers).map(state::after).orElse(state);
            if (!next.isOver() && goal.read(next).key() == goal.read(state).key()) {
                break;
            }
            states.add(next);
            state = next;
        }
        return states;
    }

    private Optional<Suspect> lastChance(List<State> waits, BooleanSupplier stopped) {
        int inTime = 0;
        int late = waits.size() - 1;
        if (canWin(waits.get(late), stopped)) {
            return Optional.empty();
        }
        while (late - inTime > 1) {
            int middle = (inTime + late) / 2;
            if (canWin(waits.get(middle), stopped)) {
                inTime = middle;
            } else {
                late = middle;
            }
        }
        return late == 0 || stopped.getAsBoolean()
                ? Optional.empty()
                : Optional.of(new Suspect(waits.get(inTime), waits.get(late)));
    }

    private boolean canWin(State state, BooleanSupplier stopped) {
        return finder.mightWin(state, stopped);
    }
}
