package lamplight.playtest.plot;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.model.StatePart;
import lamplight.language.reach.RelevantState;
import lamplight.language.reach.Snapshot;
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
                    lossesOf(suspect).stream().map(LossFinder.Loss::name).toList());
        }
        // What changes only when the dice say so is no clock.
        outcomesOf(suspect.before(), drift.idling().orElse(suspect.command()))
                .forEach(other -> drift.parts()
                        .and(goal.relevant.partsChanged(suspect.before().session(), other.session())));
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

    /**
     * The fewest parts that are to blame for a loss, besides any that change anyway. Of several, those are left out that
     * can be so in a win. Where the dice are at fault, it compares the state with a luckier one.
     */
    IntStream partsToBlame(Suspect suspect, State before, BitSet anyway) {
        State other = suspect.length() == 0
                ? before
                : luckyOutcomesOf(suspect).findFirst().orElse(before);
        Snapshot lost = goal.read(suspect.after());
        BitSet parts = blameFor(other, suspect.after())
                .filter(set -> set.stream().anyMatch(part -> !anyway.get(part)))
                .min(Comparator.comparingInt(BitSet::cardinality))
                .orElseGet(BitSet::new);
        return parts.stream()
                .filter(part -> !anyway.get(part))
                .filter(part -> parts.cardinality() == 1
                        || lost.factOf(part) == goal.read(other).factOf(part)
                        || !hindsight.areHarmless(lost, part));
    }

    /** Sets of parts, any one of which is enough to blame. A change that the model does not follow is in all of them. */
    private Stream<BitSet> blameFor(State before, State after) {
        BitSet changed = goal.relevant.partsChanged(before.session(), after.session());
        BitSet unfollowed = (BitSet) changed.clone();
        unfollowed.andNot(goal.read(before).partsUnlike(goal.read(after)));
        return hindsight.waysToMend(goal.read(after), changed).map(parts -> {
            parts.or(unfollowed);
            return parts.stream()
                    .filter(part -> goal.relevant.part(part).role() != StatePart.Role.FLEETING)
                    .collect(BitSet::new, BitSet::set, BitSet::or);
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
        return canBeUndone
                ? drift.idling().stream().allMatch(idling -> isLostByIdling(suspect.before(), idling))
                : isIdlingFatal(suspect, drift);
    }

    /** Whether idling in place of a move loses the game whatever the dice do, and can do so without ending it. */
    boolean isIdlingFatal(Suspect suspect, Drift drift) {
        List<State> outcomes = drift.idling()
                .map(idling -> outcomesOf(suspect.before(), idling))
                .orElse(List.of());
        return outcomes.stream().allMatch(isLost) && !outcomes.stream().allMatch(State::isOver);
    }

    private boolean isLostByIdling(State from, String idling) {
        State state = from;
        for (int turn = 0; turn < LONGEST_WAY_BACK && state.offers(idling) && !goal.isWin(state); turn++) {
            Optional<State> next =
                    outcomesOf(state, idling).stream().filter(isLost.negate()).findFirst();
            if (next.isEmpty()) {
                return true;
            }
            state = next.get();
        }
        return false;
    }

    /**
     * The model's losses, unless play shows that one is innocent: it does not mend the state, and the game can be won in the
     * same room in spite of it.
     */
    List<LossFinder.Loss> lossesOf(Suspect suspect) {
        List<LossFinder.Loss> found = losses.of(suspect);
        Snapshot lost = goal.read(suspect.after());
        BitSet freed = goal.relevant.partsChanged(
                suspect.before().session(), suspect.after().session());
        found.forEach(loss -> freed.set(loss.part()));
        freed.clear(RelevantState.ROOM);
        boolean doMend = hindsight.waysToMend(lost, freed).findAny().isPresent();
        return found.stream()
                .filter(loss -> doMend || !hindsight.areHarmless(lost, loss.part(), RelevantState.ROOM))
                .toList();
    }
}
