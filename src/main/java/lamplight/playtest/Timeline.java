package lamplight.playtest;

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
import org.jspecify.annotations.Nullable;

/**
 * A play so far: its latest turn, and the timeline before that. It is immutable, and each turn keeps the game's state
 * after it, so going back costs nothing.
 */
public final class Timeline {
    private static final int LARGEST_FRESH_SEED = 100_000;

    private final @Nullable Timeline previous;
    private final long seed;
    private final Step step;
    private final Turn turn;
    private final Session session;
    private final Scene scene;

    private Timeline(@Nullable Timeline previous, long seed, Step step, Turn turn, Session session) {
        this.previous = previous;
        this.seed = seed;
        this.step = step;
        this.turn = turn;
        this.session = session;
        this.scene = session.scene();
    }

    /** A seed short enough to read out or type. */
    public static long freshSeed() {
        return ThreadLocalRandom.current().nextInt(1, LARGEST_FRESH_SEED);
    }

    public static Timeline begin(TurnBasedGame game, long seed) {
        Session session = game.newSession(seed);
        return new Timeline(null, seed, new Step.Begin(), session.begin(), session);
    }

    public Timeline play(String command) {
        Session next = session.copy();
        return new Timeline(this, seed, new Step.Command(command), next.play(command), next);
    }

    public Timeline restore(String saved) throws UnreadableException {
        Session next = session.copy();
        return new Timeline(this, seed, new Step.Restore(saved), next.restore(saved), next);
    }

    public Optional<Timeline> previous() {
        return Optional.ofNullable(previous);
    }

    /** The same present with no way back, for a player that has no undo and may run for ever. */
    public Timeline withoutPast() {
        return new Timeline(null, seed, step, turn, session);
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

    public Scene scene() {
        return scene;
    }

    public boolean isOver() {
        return session.isOver();
    }

    public String save() {
        return session.save();
    }
}
