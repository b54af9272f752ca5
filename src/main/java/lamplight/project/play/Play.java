package lamplight.project.play;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Renaming;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.GameState;
import lamplight.playtest.Replay;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;
import lamplight.project.analysis.BuiltGame;

/**
 * The game that is being played.
 *
 * @param replay the play so far, and the steps that are kept for later
 * @param firstChange the first turn that an edit changed
 */
public record Play(BuiltGame built, Replay replay, GameState state, Arrival arrival, OptionalInt firstChange) {
    /** How the latest turn came to be the latest. */
    public enum Arrival {
        /** It has only just happened, so its pauses and requests are to be honoured. */
        PLAYED,
        JUMPED,
        REPLAYED
    }

    /** It does the work of describing the state, so that the event thread need not. */
    static Play of(BuiltGame built, Replay replay, Arrival arrival) {
        replay.timeline().scene();
        return new Play(built, replay, GameState.of(replay.timeline()), arrival, OptionalInt.empty());
    }

    public Timeline timeline() {
        return replay.timeline();
    }

    /** Steps that an obstacle stopped stay kept, because the author may be clearing it. Those of a rewind do not. */
    Play advancedTo(Timeline next) {
        List<Step> waiting = replay.waiting();
        if (!waiting.isEmpty() && waiting.get(0).equals(next.step())) {
            return of(built, new Replay(next, waiting.subList(1, waiting.size()), Optional.empty()), Arrival.PLAYED);
        }
        return of(
                built,
                new Replay(next, replay.obstacle().isPresent() ? waiting : List.of(), replay.obstacle()),
                Arrival.PLAYED);
    }

    Play rewoundTo(int turn) {
        if (turn < 0 || turn >= timeline().number()) {
            return this;
        }
        List<Step> all = allSteps();
        return of(
                built,
                new Replay(timeline().history().get(turn), all.subList(turn, all.size()), Optional.empty()),
                Arrival.JUMPED);
    }

    /** Takes up to so many of some steps, and keeps the rest. */
    Play goingOn(List<Step> steps, int most, BooleanSupplier cancelled) {
        List<Step> wanted = steps.subList(0, Math.min(most, steps.size()));
        Replay taken = Replay.from(timeline(), wanted, EngineListener.NONE, cancelled);
        List<Step> waiting = steps.subList(wanted.size() - taken.waiting().size(), steps.size());
        return of(built, new Replay(taken.timeline(), waiting, taken.obstacle()), Arrival.JUMPED);
    }

    /** The same play in a new version of the game, or else this one if it is cancelled. */
    Play replayedIn(BuiltGame rebuilt, TurnBasedGame game, List<Renaming> renamings, BooleanSupplier cancelled) {
        Replay start = new Replay(Timeline.begin(game, timeline().seed()), List.of(), Optional.empty());
        int turns =
                replay.obstacle().isPresent() ? Integer.MAX_VALUE : timeline().number();
        List<Step> steps =
                allSteps().stream().map(step -> step.renamed(renamings)).toList();
        Play again = new Play(rebuilt, start, state, arrival, firstChange).goingOn(steps, turns, cancelled);
        if (cancelled.getAsBoolean()) {
            return this;
        }
        OptionalInt changed = again.timeline().firstDifferenceFrom(timeline());
        return new Play(
                rebuilt, again.replay, again.state, Arrival.REPLAYED, changed.isPresent() ? changed : firstChange);
    }

    /** A play that an obstacle stopped is to go as far as it can, when it is taken up again. */
    PlayRecord toRecord() {
        List<Step> steps = allSteps();
        int turn = replay.obstacle().isPresent() ? steps.size() : timeline().number();
        return new PlayRecord(timeline().seed(), steps, turn, state.place(), Instant.now());
    }

    private List<Step> allSteps() {
        return Stream.concat(timeline().steps().stream(), replay.waiting().stream())
                .toList();
    }
}
