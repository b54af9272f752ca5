package lamplight.web.browser;

import java.util.List;
import lamplight.gruescript.syntax.Phrase;
import lamplight.language.play.EngineListener;
import lamplight.text.Html;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;
import lamplight.web.progress.Progress;
import lamplight.web.progress.SaveFile;
import lamplight.web.progress.Saved;
import lamplight.web.progress.SavedGames;
import lamplight.web.progress.SavedGames.Entry;
import org.teavm.jso.dom.html.HTMLElement;

/** Lists the saved games and the other plays, to be restored, downloaded or deleted, and loads one from a file. */
record RestorePanel(
        Dialog dialog,
        Captions captions,
        SavedGames games,
        Progress progress,
        SaveFile files,
        DownloadPanel downloads) {
    private static final String TRANSCRIPT_ICON = "M6 3h12v18H6zM10 8h4M10 12h4M10 16h4";
    private static final String DOWNLOAD_ICON = "M12 4v11M7 10l5 5 5-5M5 20h14";
    private static final String DELETE_ICON = "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13";

    void show() {
        HTMLElement panel = dialog.ask("saved_games", captions.of(Phrase.RESTORE_BUTTON));
        AuthorsScript.silently(() -> addRows(panel));
        Dom.add(panel, "div", "advice", captions.of(Phrase.FILE_ADVICE));
        Runnable choose = FileChooser.addTo(panel, this::load, () -> tell("That file cannot be read as a saved game."));
        HTMLElement answers = Dialog.addAnswers(panel);
        captions.button(answers, Phrase.LOAD_FILE, choose);
        dialog.addClose(answers, Phrase.SAVE_CANCEL);
    }

    private void addRows(HTMLElement panel) {
        List<Entry<Saved.Position>> saves = games.saves();
        List<Entry<Saved.Play>> plays = progress.otherPlays();
        if (saves.isEmpty() && plays.isEmpty()) {
            Dom.add(panel, "div", "", captions.of(Phrase.NO_SAVED_GAMES));
        }
        saves.forEach(save -> addRow(panel, save, save.name(), Html.escape(save.name())));
        if (!plays.isEmpty()) {
            Dom.add(panel, "h3", "", captions.of(Phrase.OTHER_PLAYS));
        }
        for (int i = 0; i < plays.size(); i++) {
            int turns = plays.get(i).saved().turns();
            addRow(panel, plays.get(i), "play " + (i + 1), captions.of(Phrase.TURN_NUMBER) + " " + turns);
        }
    }

    /** {@code name} ends the names of the row's buttons, and {@code title} is HTML. */
    private void addRow(HTMLElement panel, Entry<?> entry, String name, String title) {
        HTMLElement row = Dom.add(panel, "div", "saved");
        String label = "<b>" + title + "</b> <small class=where>" + Html.escape(roomOf(entry.saved()))
                + "</small> <small>" + Html.escape(dateOf(entry)) + "</small>";
        Dom.button(row, "restore " + name, label, () -> restore(entry.saved()));
        if (entry.saved() instanceof Saved.Play play) {
            addIcon(row, "transcript " + name, TRANSCRIPT_ICON, Phrase.TRANSCRIPT, title, () -> transcribe(play));
        }
        Runnable download = () -> downloads.savedGame(entry.name(), entry.saved(), this::show);
        addIcon(row, "download " + name, DOWNLOAD_ICON, Phrase.DOWNLOAD, title, download);
        addIcon(row, "delete " + name, DELETE_ICON, Phrase.DELETE_CONFIRM, title, () -> askToDelete(entry, label));
    }

    private void addIcon(HTMLElement row, String name, String path, Phrase caption, String subject, Runnable work) {
        String picture = "<svg viewBox='0 0 24 24' aria-hidden=true><path d='" + path + "'/></svg>";
        HTMLElement button = Dom.button(row, name, picture, work);
        button.setClassName("icon");
        button.setTitle(Dom.plainText(captions.of(caption)));
        button.setAttribute("aria-label", Dom.plainText(captions.of(caption) + ": " + subject));
    }

    private String roomOf(Saved saved) {
        return saved.preview(progress.play().timeline())
                .map(there -> Wording.excerpt(Dom.plainText(there.scene().room())))
                .orElse("This version of the game cannot restore it.");
    }

    private static String dateOf(Entry<?> entry) {
        return entry.stamp().time() == 0
                ? ""
                : Dates.local((double) entry.stamp().time());
    }

    private void restore(Saved saved) {
        AuthorsScript.silently(() -> {
            try {
                progress.restore(saved);
            } catch (UnreadableException e) {
                tell("That game cannot be restored. " + e.getMessage());
            }
        });
    }

    private void load(String file) {
        try {
            restore(files.read(file));
        } catch (UnreadableException e) {
            tell("That file cannot be loaded. " + e.getMessage());
        }
    }

    /** Playing another play over runs its scripts, so the present one is played over too, to bring back what it showed. */
    private void transcribe(Saved.Play saved) {
        AuthorsScript.silently(() -> {
            try {
                downloads.transcript(saved.resumeForTranscript(files.game()), this::show);
            } catch (UnreadableException e) {
                tell("Its transcript cannot be made. " + e.getMessage());
            }
            progress.play().timeline().history().forEach(turn -> turn.replayLastTurn(EngineListener.NONE));
        });
    }

    private void askToDelete(Entry<?> entry, String label) {
        String subject = "<div class=saved><div>" + label + "</div></div>";
        dialog.confirm(
                captions.of(Phrase.DELETE_PROMPT), subject, Phrase.DELETE_CONFIRM, () -> delete(entry), this::show);
    }

    /** The room that this makes may be what the present play was short of. */
    private void delete(Entry<?> entry) {
        if (games.delete(entry)) {
            progress.keep();
            show();
        } else {
            tell("This browser would not delete it.");
        }
    }

    private void tell(String text) {
        dialog.tell(Html.escape(text), this::show);
    }
}
