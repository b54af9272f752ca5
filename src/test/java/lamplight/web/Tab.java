package lamplight.web;

import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.UnreadableException;
import lamplight.web.progress.GameIdentity;
import lamplight.web.progress.GameStorage;
import lamplight.web.progress.Playthrough;
import lamplight.web.progress.Progress;
import lamplight.web.progress.Saved;
import lamplight.web.progress.SavedGames;
import lamplight.web.progress.Storage;

/** One visit to a page, without a browser. Its clock stands still, so no order can depend on the time. */
final class Tab implements Progress.Listener {
    static final GameIdentity HOUSE = new GameIdentity("any", List.of("own"), List.of("House"), "", SmallGame.HOUSE);
    static final long NOW = 1_800_000_000_000L;

    final SavedGames games;
    final Progress progress;

    /** What the player may agree to, if the page has asked. */
    Optional<Runnable> givingUp = Optional.empty();

    Tab(Storage browser, TurnBasedGame game, LongSupplier seeds) {
        GameStorage.FirstName firstName = new GameStorage.FirstName("own", true);
        games = new SavedGames(new GameStorage(browser, HOUSE, List.of(firstName)), () -> NOW);
        progress = new Progress(game, games, seeds, this);
    }

    /** Continues the play that is offered, or begins one. */
    Tab arrive() throws UnreadableException {
        Optional<SavedGames.Entry<Saved.Play>> latest = games.latestPlay();
        if (latest.isPresent()) {
            progress.resume(latest.get());
        } else {
            progress.restart();
        }
        return this;
    }

    Tab startAgain() {
        games.latestPlay().ifPresent(games::leave);
        progress.restart();
        return this;
    }

    Tab play(String... commands) {
        for (String command : commands) {
            progress.advance(progress.play().play(command));
        }
        return this;
    }

    String place() {
        return progress.play().timeline().place();
    }

    String state() {
        return progress.play().timeline().saveByNames();
    }

    @Override
    public void began(Playthrough play) {
        givingUp = Optional.empty();
    }

    @Override
    public void restored(Playthrough play) {}

    @Override
    public void askToGiveUp(Runnable giveUp) {
        givingUp = Optional.of(giveUp);
    }
}
