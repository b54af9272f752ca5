package lamplight.playtest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import lamplight.language.ending.TurnEvents;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Inspector;
import lamplight.language.play.Scene;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * A play so far: its latest turn, and the timeline before that. It is immutable, and each turn keeps the game's state
 * after it, so going back costs nothing.
 */
public final class Timeline {
    /** The command for undo, in a game that has no use of its own for the word. */
    public static final String UNDO = "undo";

    private static final int LARGEST_FRESH_SEED = 100_000;

    private record Start(TurnBasedGame game, long seed) {}

    private final Start start;
    private final @Nullable Timeline previous;
    private final int number;
    private final Step step;
    private final Turn turn;
    private final Session session;

    /** The turn that undo would take back. */
    private final @Nullable Timeline undoable;

    private @Nullable Scene scene;

    private Timeline(
            Start start,
            @Nullable Timeline previous,
            Step step,
            Turn turn,
            Session session,
            @Nullable Timeline undoable) {
        this.start = start;
        this.previous = previous;
        this.number = previous == null ? 0 : previous.number + 1;
        this.step = step;
        this.turn = turn;
        this.session = session;
        this.undoable = previous != null && turn.counts() ? this : undoable;
    }

    /** A seed short enough to read out or type. */
    public static long freshSeed() {
        return ThreadLocalRandom.current().nextInt(1, LARGEST_FRESH_SEED);
    }

    public static Timeline begin(TurnBasedGame game, long seed) {
        return begin(game, seed, EngineListener.NONE);
    }

    public static Timeline begin(TurnBasedGame game, long seed, EngineListener listener) {
        Session session = game.newSession(seed);
        session.watch(listener);
        return new Timeline(new Start(game, seed), null, new Step.Begin(), session.begin(), session, null);
    }

    public Timeline play(String command) {
        return play(command, EngineListener.NONE);
    }

    private Timeline play(String command, EngineListener listener) {
        if (isUndo(command)) {
            return undo();
        }
        Session next = watchedCopy(listener);
        return new Timeline(start, this, new Step.Command(command), next.play(command), next, undoable);
    }

    private boolean isUndo(String command) {
        return command.equals(UNDO) && !session.offers(command);
    }

    private Session watchedCopy(EngineListener listener) {
        Session next = session.copy();
        next.watch(listener);
        return next;
    }

    /** Takes back the last turn that counted. Unlike going to the previous timeline, this is itself part of the play. */
    private Timeline undo() {
        Timeline before = beforeLastTurn().orElse(this);
        Turn said = wordsForUndo(undoable != null);
        return new Timeline(start, this, new Step.Command(UNDO), said, before.session, before.undoable);
    }

    /** The play as it stood before the last turn that counted, if one has. */
    public Optional<Timeline> beforeLastTurn() {
        return Optional.ofNullable(undoable).map(turn -> turn.previous);
    }

    /** What the game says on going back there, or on not being allowed to. */
    public Turn wordsForUndo(boolean goesBack) {
        return goesBack && undoable != null
                ? requireNonNull(undoable.previous).session.undone(Optional.of(undoable.turn))
                : session.undone(Optional.empty());
    }

    public Timeline restore(String saved) throws UnreadableException {
        return take(new Step.Restore(saved), EngineListener.NONE);
    }

    /** Takes any step but the first. If it cannot be taken now, the failure says why. */
    public Timeline take(Step next, EngineListener listener) throws UnreadableException {
        if (next instanceof Step.Restore restore) {
            Session restored = watchedCopy(listener);
            return new Timeline(start, this, next, restored.restore(restore.saved()), restored, undoable);
        }
        if (next instanceof Step.Command command && offers(command.text())) {
            return play(command.text(), listener);
        }
        if (next instanceof Step.Change change && !isOver()) {
            Session changed = watchedCopy(listener);
            Turn outcome = changed.tweak(change.tweak());
            if (!outcome.counts()) {
                throw new UnreadableException(outcome.logs().get(0).message());
            }
            return new Timeline(start, this, next, outcome, changed, undoable);
        }
        throw new UnreadableException(isOver() ? "The game is over by then." : "It is not on offer.");
    }

    /** Plays the latest turn over again, for a listener to see. */
    public void replayLastTurn(EngineListener listener) {
        try {
            if (previous == null) {
                begin(start.game(), start.seed(), listener);
            } else {
                previous.take(step, listener);
            }
        } catch (UnreadableException e) {
            listener.remark(e.getMessage());
        }
    }

    /** What fired in the latest turn. */
    public TurnEvents events() {
        TurnEvents events = new TurnEvents();
        replayLastTurn(events);
        return events;
    }

    public boolean offers(String command) {
        return command.equals(UNDO) || session.offers(command);
    }

    public Optional<Timeline> previous() {
        return Optional.ofNullable(previous);
    }

    /** The same present with no way back, for a player that has no undo and may run for ever. */
    public Timeline withoutPast() {
        return new Timeline(start, null, step, turn, session, null);
    }

    /** The timeline as it stood after each turn, from the first to this one. */
    public List<Timeline> history() {
        List<Timeline> history = new ArrayList<>();
        for (Timeline each = this; each != null; each = each.previous) {
            history.add(each);
        }
        Collections.reverse(history);
        return history;
    }

    /** What was done after the start. */
    public List<Step> steps() {
        return history().stream().skip(1).map(Timeline::step).toList();
    }

    /** The number of the first turn, among those that both have, that reads differently in the two. */
    public OptionalInt firstDifferenceFrom(Timeline other) {
        List<Timeline> mine = history();
        List<Timeline> theirs = other.history();
        return IntStream.range(0, Math.min(mine.size(), theirs.size()))
                .filter(position -> !mine.get(position).turn.looksLike(theirs.get(position).turn))
                .findFirst();
    }

    public TurnBasedGame game() {
        return start.game();
    }

    public long seed() {
        return start.seed();
    }

    /** How many steps came after the start. */
    public int number() {
        return number;
    }

    public Step step() {
        return step;
    }

    public Turn turn() {
        return turn;
    }

    /** It is made when first wanted, because a replay wants only the last. */
    public synchronized Scene scene() {
        if (scene == null) {
            scene = session.scene();
        }
        return scene;
    }

    public String place() {
        return session.place();
    }

    public Inspector inspector() {
        return session.inspector();
    }

    /** A session in the latest state, to be played on without changing this. */
    public Session copyOfState() {
        return session.copy();
    }

    public long score() {
        return session.probe().score();
    }

    public boolean isOver() {
        return session.isOver();
    }

    public String save() {
        return session.save();
    }

    public String saveByNames() {
        return session.saveByNames();
    }
}
