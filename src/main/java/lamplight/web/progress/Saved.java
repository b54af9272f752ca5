package lamplight.web.progress;

import java.util.Optional;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Timeline;
import lamplight.text.UnreadableException;

/** Something that a player can go back to, from a browser's storage or from a file. */
public sealed interface Saved {
    String text();

    /** The saved game of the moment that it goes back to, if it has one that can be read. */
    Optional<String> state();

    /** Fails with the reason if it cannot be read, or seems to be another game's. */
    void check(TurnBasedGame game) throws UnreadableException;

    /** A look at that moment, if the game can still be there. */
    default Optional<Timeline> preview(Timeline present) {
        try {
            check(present.game());
            return state().isPresent() ? Optional.of(present.restore(state().get())) : Optional.empty();
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    /** One moment of a game. {@code isCertain} is false where nothing says which game's it is. */
    record Position(String text, boolean isCertain) implements Saved {
        @Override
        public Optional<String> state() {
            return Optional.of(text);
        }

        @Override
        public void check(TurnBasedGame game) throws UnreadableException {
            if (!isCertain && !game.fits(text)) {
                throw new UnreadableException(
                        "It was saved from another game, or from a different version of this one.");
            }
        }
    }

    /** A whole play, as the text of an {@link Autosave}. */
    record Play(String text) implements Saved {
        public static Play of(Playthrough play) {
            return new Play(Autosave.write(play));
        }

        @Override
        public Optional<String> state() {
            return read().flatMap(Autosave::latestState);
        }

        public int turns() {
            return read().map(Autosave::turns).orElse(0);
        }

        boolean isBlank() {
            return read().filter(Autosave::isBlank).isPresent();
        }

        @Override
        public void check(TurnBasedGame game) throws UnreadableException {
            Autosave.read(text);
        }

        public Playthrough resume(TurnBasedGame game) throws UnreadableException {
            return Autosave.read(text).resume(game);
        }

        public Playthrough resumeForTranscript(TurnBasedGame game) throws UnreadableException {
            return Autosave.read(text).resumeForTranscript(game);
        }

        private Optional<Autosave> read() {
            try {
                return Optional.of(Autosave.read(text));
            } catch (UnreadableException e) {
                return Optional.empty();
            }
        }
    }
}
