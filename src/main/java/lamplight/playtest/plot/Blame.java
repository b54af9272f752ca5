package lamplight.playtest.plot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.reach.LossFinder;
import lamplight.language.reach.LossFinder.Loss;
import lamplight.language.reach.RelevantState;
import lamplight.language.reach.Snapshot;
import lamplight.playtest.search.State;
import lamplight.playtest.win.Drift;
import lamplight.playtest.win.MoveSource;
import lamplight.playtest.win.WinGoal;

/** Works out whether one fatal move is itself to blame, or the time that it takes, or the dice. */
final class Blame {
    private static final int LONGEST_WAY_BACK = 20;

    final Suspect suspect;
    final Drift drift;

    /** What the same move would have led to with better luck, if there is any. */
    final Optional<State> luckier;

    private final WinGoal goal;
    private final Hindsight hindsight;
    private final LossFinder lossFinder;
    private final Snapshot lost;

    Blame(Suspect suspect, Optional<State> luckier, WinGoal goal, Hindsight hindsight, LossFinder lossFinder) {
        this.suspect = suspect;
        this.goal = goal;
        this.hindsight = hindsight;
        this.lossFinder = lossFinder;
        this.lost = goal.read(suspect.after());
        this.drift = Drift.of(suspect.before(), goal);
        this.luckier = luckier;
    }

    /** Whether the dice or the turn itself may have done the harm, though neither can be shown to have. */
    boolean isUnclear() {
        boolean mayBeLuck = isRiskyToIdle(suspect.before())
                && !goal.outcomesOf(suspect.before(), suspect.command()).stream()
                        .allMatch(hindsight::isLost);
        boolean isLikeIdling = drift.idled().stream().anyMatch(idled -> goal.areAlike(idled, suspect.after()));
        return luckier.isEmpty()
                && hindsight.isLost(suspect.after())
                && (mayBeLuck || (isLikeIdling && cause() instanceof Cause.Command));
    }

    Cause cause() {
        State before = suspect.before();
        if (luckier.isPresent() && (isRiskyToIdle(before) || isRiskyToIdle(luckier.get()))) {
            return new Cause.BadLuck(losses().stream().map(Loss::name).toList());
        }
        // What changes only when the dice say so is no clock.
        BitSet clock = (BitSet) drift.parts().clone();
        List<State> outcomes = goal.outcomesOf(before, drift.idling().orElse(suspect.command()));
        outcomes.stream()
                .filter(other -> !other.isOver())
                .forEach(other -> clock.and(goal.partsChanged(before, other)));
        if (!clock.isEmpty() && onlyWastesTime(clock)) {
            return new Cause.Time(clock);
        }
        // Where the dice decide, they may also decide which line answers.
        OptionalInt answer = luckier.isPresent()
                ? OptionalInt.empty()
                : MoveSource.ofCommand(before.session(), suspect.command()).behaviour();
        return new Cause.Command(
                suspect.command(),
                answer,
                answer.isPresent() ? OptionalInt.empty() : suspect.kind().room());
    }

    boolean isIdling() {
        return drift.idling().equals(Optional.of(suspect.command()));
    }

    private List<State> outcomesOfIdling(State state) {
        return Drift.of(state, goal)
                .idling()
                .map(idling -> goal.outcomesOf(state, idling))
                .orElse(List.of());
    }

    private boolean isRiskyToIdle(State state) {
        List<State> outcomes = outcomesOfIdling(state);
        return outcomes.stream().anyMatch(next -> !next.isOver() && hindsight.isLost(next))
                && !outcomes.stream().allMatch(hindsight::isLost);
    }

    /** Whether idling in place of the move loses the game whatever the dice do, and can do so without ending it. */
    boolean isIdlingFatal() {
        List<State> outcomes = outcomesOfIdling(suspect.before());
        return outcomes.stream().allMatch(hindsight::isLost)
                && !outcomes.stream().allMatch(State::isOver);
    }

    /** A move does if only the clock is to blame, or if idling is fatal too for as long as it would take to undo the move. */
    private boolean onlyWastesTime(BitSet clock) {
        if (drift.idled()
                .filter(idled -> goal.partsChanged(idled, suspect.after()).intersects(clock))
                .isPresent()) {
            return isIdlingFatal();
        }
        if (waysToMend(suspect.before()).anyMatch(parts -> besides(clock, parts).length == 0)) {
            return true;
        }
        BitSet own = goal.partsChanged(suspect.before(), suspect.after());
        own.andNot(clock);
        if (!lossFinder.mayBeTakenBack(goal.read(suspect.before()), lost, own)) {
            return isIdlingFatal();
        }
        return drift.idled().isEmpty() || isLostByIdling(suspect.before(), LONGEST_WAY_BACK);
    }

    private boolean isLostByIdling(State state, int turns) {
        List<State> outcomes = turns == 0 || goal.isWin(state) ? List.of() : outcomesOfIdling(state);
        Optional<State> next =
                outcomes.stream().filter(each -> !hindsight.isLost(each)).findFirst();
        return next.isPresent() ? isLostByIdling(next.get(), turns - 1) : !outcomes.isEmpty();
    }

    /** Sets of parts that differ from another state. A change that the model does not follow is in all of them. */
    private Stream<BitSet> waysToMend(State other) {
        BitSet changed = goal.partsChanged(other, suspect.after());
        int[] unfollowed =
                changed.stream().filter(part -> isUnfollowed(part, other)).toArray();
        return hindsight
                .waysToMend(lost, changed)
                .map(parts -> IntStream.concat(parts.stream(), IntStream.of(unfollowed))
                        .collect(BitSet::new, BitSet::set, BitSet::or));
    }

    private int[] besides(BitSet others, BitSet parts) {
        return parts.stream()
                .filter(part -> !others.get(part) && !goal.relevant.isFleeting(part))
                .toArray();
    }

    private boolean isUnfollowed(int part, State other) {
        return lost.factOf(part) == goal.read(other).factOf(part);
    }

    /** The fewest parts that are to blame, as against another state. Of several, those that can be so in a win are left out. */
    IntStream partsToBlame(State other, BitSet anyway) {
        BitSet parts = waysToMend(other)
                .filter(set -> besides(anyway, set).length > 0)
                .min(Comparator.comparingInt(BitSet::cardinality))
                .orElseGet(BitSet::new);
        int[] own = besides(anyway, parts);
        boolean isAllThatDiffersFromIdling = drift.idled().stream()
                .filter(idled -> !hindsight.isLost(idled))
                .anyMatch(idled ->
                        Arrays.equals(own, besides(new BitSet(), goal.partsChanged(idled, suspect.after()))));
        boolean isSoleCause = own.length == 1 && (parts.cardinality() == 1 || isAllThatDiffersFromIdling);
        return IntStream.of(own)
                .filter(part -> isSoleCause || isUnfollowed(part, other) || !hindsight.mayBeHarmless(lost, part));
    }

    /** The model's losses, without any that play shows to be innocent: they mend nothing, and a win in this room has them. */
    List<Loss> losses() {
        List<Loss> found = lossFinder.between(goal.read(suspect.before()), lost);
        BitSet freed = goal.partsChanged(suspect.before(), suspect.after());
        found.forEach(loss -> freed.set(loss.part()));
        freed.clear(RelevantState.ROOM);
        boolean doMend = hindsight.waysToMend(lost, freed).findAny().isPresent();
        return found.stream()
                .filter(loss -> doMend || !hindsight.mayBeHarmless(lost, loss.part(), RelevantState.ROOM))
                .toList();
    }
}
