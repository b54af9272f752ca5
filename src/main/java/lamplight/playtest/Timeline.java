package lamplight.playtest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import lamplight.language.UnreadableException;
import lamplight.language.play.Scene;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.play.Watcher;
import org.jspecify.annotations.Nullable;

/**
 * A play so far: its latest turn, and the timeline before that. It is immutable, and each turn keeps the game's state
 * after it, so going back costs nothing.
 */
public final class Timeline {
    /** The command for undo, in a game that has no use of its own for the word. */
    public static final String UNDO = "undo";

    private static final int LARGEST_FRESH_SEED = 100_000;

    private final @Nullable Timeline previous;
    private final long seed;
    private final Step step;
    private final Turn turn;
    private final Session session;

    /** The turn that undo would take back. */
    private final @Nullable Timeline undoable;

    private @Nullable Scene scene;

    private Timeline(
            @Nullable Timeline previous,
            long seed,
            Step step,
            Turn turn,
            Session session,
            @Nullable Timeline undoable) {
        this.previous = previous;
        this.seed = seed;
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
        return begin(game, seed, Watcher.NOBODY);
    }

    public static Timeline begin(TurnBasedGame game, long seed, Watcher watcher) {
        Session session = game.newSession(seed);
        session.watch(watcher);
        return new Timeline(null, seed, new Step.Begin(), session.begin(), session, null);
    }

    public Timeline play(String command) {
        return play(command, Watcher.NOBODY);
    }

    public Timeline play(String command, Watcher watcher) {
        if (command.equals(UNDO) && !session.offers(command)) {
            return undo();
        }
        Session next = session.copy();
        next.watch(watcher);
        return new Timeline(this, seed, new Step.Command(command), next.play(command), next, undoable);
    }

    /** Takes back the last turn that counted. Unlike going to the previous timeline, this is itself part of the play. */
    public Timeline undo() {
        Step undo = new Step.Command(UNDO);
        if (undoable == null) {
            return new Timeline(this, seed, undo, session.undone(Optional.empty()), session, null);
        }
        Timeline before = requireNonNull(undoable.previous);
        Turn said = before.session.undone(Optional.of(undoable.turn));
        return new Timeline(this, seed, undo, said, before.session, before.undoable);
    }

    public Timeline restore(String saved) throws UnreadableException {
        Session next = session.copy();
        return new Timeline(this, seed, new Step.Restore(saved), next.restore(saved), next, undoable);
    }

    public boolean offers(String command) {
        return command.equals(UNDO) || session.offers(command);
    }

    public Optional<Timeline> previous() {
        return Optional.ofNullable(previous);
    }

    /** The same present with no way back, for a player that has no undo and may run for ever. */
    public Timeline withoutPast() {
        return new Timeline(null, seed, step, turn, session, null);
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

    public long seed() {
        return seed;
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

    public boolean isOver() {
        return session.isOver();
    }

    public String save() {
        return session.save();
    }
}
