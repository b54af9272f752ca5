package lamplight.web.browser;

import java.util.Optional;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.UnreadableException;
import lamplight.web.progress.Progress;
import lamplight.web.progress.Saved;
import lamplight.web.progress.SavedGames;

/** Decides what a player sees on opening the page. Nothing that was saved is loaded unasked, or thrown away. */
record Arrival(
        TurnBasedGame game,
        SavedGames games,
        Progress progress,
        TitlePanels titles,
        Story story,
        boolean hasCover,
        boolean hasNamesake) {
    private static final String NAMESAKE =
            "This browser holds progress in another game of this name, or a very different version of it. That has been left alone.";

    void greet() {
        Optional<SavedGames.Entry<Saved.Play>> latest = games.latestPlay();
        Optional<Saved.Position> earlier = games.firstFormatProgress();
        try {
            if (latest.isPresent()) {
                offer(latest.get());
            } else if (earlier.isPresent()) {
                offer(earlier.get());
            } else {
                start(hasNamesake ? NAMESAKE : "");
            }
        } catch (UnreadableException e) {
            start(declining(e));
        }
    }

    /** Another tab may play on while the question waits, so the latest play is looked for again. */
    private void offer(SavedGames.Entry<Saved.Play> offered) throws UnreadableException {
        offered.saved().check(game);
        titles.offerToContinue("", () -> resume(games.latestPlay().orElse(offered)), () -> {
            games.leave(offered);
            begin("");
        });
    }

    private void resume(SavedGames.Entry<Saved.Play> play) {
        AuthorsScript.silently(() -> {
            try {
                progress.resume(play);
            } catch (UnreadableException e) {
                games.leave(play);
                begin(declining(e));
            }
        });
    }

    private void offer(Saved.Position saved) throws UnreadableException {
        saved.check(game);
        titles.offerToContinue(
                saved.isCertain()
                        ? ""
                        : "If you have not played this game here, the progress is from another of the same name.",
                () -> resume(saved),
                () -> begin(""));
    }

    private void resume(Saved.Position saved) {
        AuthorsScript.silently(() -> {
            try {
                progress.resume(saved);
            } catch (UnreadableException e) {
                begin(declining(e));
            }
        });
    }

    private static String declining(UnreadableException why) {
        return "Your earlier progress cannot be used, so the game starts from the beginning. " + why.getMessage()
                + " It stays among the saved games.";
    }

    private void start(String remark) {
        if (hasCover) {
            titles.offerToStart(() -> begin(remark));
        } else {
            begin(remark);
        }
    }

    private void begin(String remark) {
        progress.restart();
        if (!remark.isEmpty()) {
            story.remark(remark);
        }
    }
}
