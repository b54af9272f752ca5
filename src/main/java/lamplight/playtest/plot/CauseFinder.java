package lamplight.playtest.plot;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.playtest.search.State;
import lamplight.playtest.win.Drift;
import lamplight.playtest.win.MoveSource;
import lamplight.playtest.win.WinGoal;

/** Tells whether a fatal move is itself to blame, or the time that it takes, or the dice. */
final class CauseFinder {
    private static final int LONGEST_WAY_BACK = 20;

    private final WinGoal goal;
    private final LossFinder losses;
    private final Hindsight hindsight;
    private final Predicate<State> isLost;

    CauseFinder(WinGoal goal, LossFinder losses, Hindsight hindsight) {
        this.goal = goal;
        this.losses = losses;
        this.hindsight = hindsight;
        this.isLost = hindsight::isLost;
    }

    Cause of(Suspect suspect) {
        Drift drift = Drift.of(suspect.before(), goal.relevant);
        if (isBadLuck(suspect)
                && (isRiskyToIdle(suspect.before()) || luckyOutcomesOf(suspect).anyMatch(this::isRiskyToIdle))) {
            return new Cause.BadLuck(
                    losses.of(suspect).stream().map(LossFinder.Loss::name).toList());
        }
        if (!drift.parts().isEmpty() && onlyWastesTime(suspect, drift)) {
            return new Cause.Time(drift.parts());
        }
        OptionalInt behaviour = MoveSource.ofCommand(suspect.before().session(), suspect.command())
                .behaviour();
        return new Cause.Command(
                suspect.command(),
                behaviour,
                behaviour.isPresent() ? OptionalInt.empty() : suspect.kind().room());
    }

    /** Whether the same move would have been harmless if the dice had fallen otherwise. */
    boolean isBadLuck(Suspect suspect) {
        return isLost.test(suspect.after())
                && luckyOutcomesOf(suspect).findAny().isPresent();
    }

    private Stream<State> luckyOutcomesOf(Suspect suspect) {
        return outcomesOf(suspect.before(), suspect.command()).stream().filter(hindsight::canBeWon);
    }

    private boolean isRiskyToIdle(State state) {
        List<State> outcomes = Drift.of(state, goal.relevant)
                .idling()
                .map(idling -> outcomesOf(state, idling))
                .orElse(List.of());
        return outcomes.stream().anyMatch(next -> !next.isOver() && isLost.test(next))
                && !outcomes.stream().allMatch(isLost);
    }

    private List<State> outcomesOf(State state, String move) {
        return (goal.relevant.mayDependOnDice() ? state.outcomesOf(move) : Optional.<List<State>>empty())
                .orElseGet(() -> List.of(state.after(move)));
    }

    /** Sets of parts, any one of which is enough to blame. A change that the model does not follow is in all of them. */
    Stream<BitSet> blameFor(State before, State after) {
        BitSet changed = goal.relevant.partsChanged(before.session(), after.session());
        BitSet unfollowed = (BitSet) changed.clone();
        unfollowed.andNot(goal.read(before).partsUnlike(goal.read(after)));
        return hindsight.waysToMend(goal.read(after), changed).map(parts -> {
            parts.or(unfollowed);
            return parts;
        });
    }

    /** A move does if only the clock is to blame, or if idling is fatal too for as long as it would take to undo the move. */
    private boolean onlyWastesTime(Suspect suspect, Drift drift) {
        IntStream own = goal
                .relevant
                .partsChanged(suspect.before().session(), suspect.after().session())
                .stream()
                .filter(part -> !drift.parts().get(part));
        boolean keepsTime = drift.idling()
                .map(suspect.before()::after)
                .filter(idled -> goal.relevant
                        .partsChanged(idled.session(), suspect.after().session())
                        .intersects(drift.parts()))
                .isEmpty();
        if (keepsTime
                && blameFor(suspect.before(), suspect.after())
                        .anyMatch(parts -> parts.stream().allMatch(drift.parts()::get))) {
            return true;
        }
        boolean canBeUndone = keepsTime && losses.mayBeTakenBack(suspect, own);
        return drift.idling()
                .map(idling -> isLostByIdling(suspect.before(), idling, canBeUndone ? LONGEST_WAY_BACK : 1))
                .orElse(canBeUndone);
    }

    private boolean isLostByIdling(State from, String idling, int turns) {
        Optional<State> state = Optional.of(from);
        for (int turn = 0;
                turn < turns
                        && state.filter(each -> each.offers(idling) && !goal.isWin(each))
                                .isPresent();
                turn++) {
            state = outcomesOf(state.get(), idling).stream()
                    .filter(isLost.negate())
                    .findFirst();
        }
        return state.isEmpty();
    }
}
