package lamplight.playtest.plot;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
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
    private final Predicate<State> isLost;

    /** The test is true only of states that cannot be won, though it may miss some. */
    CauseFinder(WinGoal goal, LossFinder losses, Predicate<State> isLost) {
        this.goal = goal;
        this.losses = losses;
        this.isLost = isLost;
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
        return outcomesOf(suspect.before(), suspect.command()).stream().filter(isLost.negate());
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

    /** A move does if idling is as fatal, or if it could be taken back but idling for that long would be fatal too. */
    private boolean onlyWastesTime(Suspect suspect, Drift drift) {
        BitSet own = goal.relevant.partsChanged(
                suspect.before().session(), suspect.after().session());
        own.andNot(drift.parts());
        boolean canBeTakenBack = losses.mayBeTakenBack(suspect, own.stream());
        if (drift.idling().isEmpty()) {
            return canBeTakenBack;
        }
        String idling = drift.idling().get();
        boolean keepsTime = !goal.relevant
                .partsChanged(
                        suspect.before().after(idling).session(),
                        suspect.after().session())
                .intersects(drift.parts());
        return (own.isEmpty() && keepsTime)
                || isLostByIdling(suspect.before(), idling, canBeTakenBack && keepsTime ? LONGEST_WAY_BACK : 1);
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
