package lamplight.web.progress;

import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.UnreadableException;
import lamplight.web.progress.SavedGames.Entry;
import org.jspecify.annotations.Nullable;

/** The play in one tab. It is stored after every move, and gives way to another only once it is kept or given up. */
public final class Progress {
    /** Whoever shows the play. */
    public interface Listener {
        /** Another play has taken the place of the last. */
        void began(Playthrough play);

        /** The player has restored a saved game, which is a step of the same play. */
        void restored(Playthrough play);

        /** The browser will not keep the present play. {@code giveUp} goes on all the same. */
        void askToGiveUp(Runnable giveUp);
    }

    private final TurnBasedGame game;
    private final SavedGames saved;
    private final LongSupplier seeds;
    private final Listener listener;
    private @Nullable Playthrough play;

    /** What this tab last stored or took up, which is all that it may remove unasked. */
    private Optional<Entry<Saved.Play>> stored = Optional.empty();

    private boolean isKept = true;

    public Progress(TurnBasedGame game, SavedGames saved, LongSupplier seeds, Listener listener) {
        this.game = game;
        this.saved = saved;
        this.seeds = seeds;
        this.listener = listener;
    }

    /** There is none until the player has begun or continued. */
    public Playthrough play() {
        return Optional.ofNullable(play).orElseThrow();
    }

    /** Whether the browser took the last move. */
    public boolean isKept() {
        return isKept;
    }

    /** Continues a play on arrival. Nothing is stored until the player moves. */
    public void resume(Entry<Saved.Play> entry) throws UnreadableException {
        begin(entry.saved().resume(game), Optional.of(entry), true);
    }

    public void resume(Saved.Position position) throws UnreadableException {
        position.check(game);
        begin(Playthrough.from(position.text(), game, seeds.getAsLong()), Optional.empty(), true);
    }

    /** Starts from the first turn. */
    public void restart() {
        leaveThen(() -> begin(Playthrough.begin(game, seeds.getAsLong()), Optional.empty(), true));
    }

    /** Takes on the present play after a move or an undo. */
    public void advance(Playthrough next) {
        play = next;
        isKept = next.isBlank();
        keep();
    }

    /** Stores the play if the browser does not have it yet. */
    public void keep() {
        if (!isKept) {
            saved.add(Saved.Play.of(play())).ifPresent(this::supersedeWith);
        }
    }

    private void supersedeWith(Entry<Saved.Play> entry) {
        stored.filter(old -> !old.equals(entry)).ifPresent(saved::delete);
        stored = Optional.of(entry);
        isKept = true;
    }

    /** The stored plays other than this one, the latest first. */
    public List<Entry<Saved.Play>> otherPlays() {
        return saved.plays().stream()
                .filter(entry -> !Optional.of(entry).equals(stored))
                .toList();
    }

    /** Goes back to a saved game or a play, from the list or from a file. If that cannot be done, nothing changes. */
    public void restore(Saved wanted) throws UnreadableException {
        if (wanted instanceof Saved.Position position) {
            position.check(game);
            advance(play().restore(position.text()));
            listener.restored(play());
        } else if (wanted instanceof Saved.Play earlier) {
            Playthrough resumed = earlier.resume(game);
            leaveThen(() -> {
                Optional<Entry<Saved.Play>> entry = saved.bringForward(earlier);
                begin(resumed, entry, entry.isPresent());
            });
        }
    }

    private void leaveThen(Runnable next) {
        if (play == null || play.isBlank() || setAside()) {
            next.run();
        } else {
            listener.askToGiveUp(next);
        }
    }

    /** Returns whether the browser has the whole of the present play. Another tab may have carried it on, or deleted it. */
    private boolean setAside() {
        if (!isKept || stored.filter(saved::has).isEmpty()) {
            if (saved.hasPlayThatBeginsWith(Saved.Play.of(play()))) {
                return true;
            }
            isKept = false;
            keep();
        }
        if (isKept) {
            stored.ifPresent(saved::leave);
        }
        return isKept;
    }

    private void begin(Playthrough next, Optional<Entry<Saved.Play>> entry, boolean isNextKept) {
        play = next;
        stored = entry;
        isKept = isNextKept;
        listener.began(next);
    }
}
