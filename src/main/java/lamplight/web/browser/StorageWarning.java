package lamplight.web.browser;

import lamplight.gruescript.syntax.Phrase;
import lamplight.web.progress.Progress;
import lamplight.web.progress.Saved;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/** Tells a player whose browser is not keeping the play, and offers it as a file wherever it could be lost. */
final class StorageWarning {
    private final Dialog dialog;
    private final Captions captions;
    private final Progress progress;
    private final DownloadPanel downloads;
    private final Story story;
    private boolean hasTold;

    StorageWarning(Dialog dialog, Captions captions, Progress progress, DownloadPanel downloads, Story story) {
        this.dialog = dialog;
        this.captions = captions;
        this.progress = progress;
        this.downloads = downloads;
        this.story = story;
        Window.current().addEventListener("beforeunload", event -> {
            if (!progress.isKept()) {
                event.preventDefault();
            }
        });
    }

    /** A new play clears the story, and the warning with it. */
    void startAfresh() {
        hasTold = false;
        update();
    }

    /** Says so in the story each time that the browser stops keeping the play. */
    void update() {
        if (!progress.isKept() && !hasTold) {
            addDownload(story.remark(Dom.plainText(captions.of(Phrase.NOT_KEPT))), dialog::close);
        }
        hasTold = !progress.isKept();
    }

    void addTo(HTMLElement menu) {
        if (!progress.isKept()) {
            addDownload(Dom.add(menu, "div", "remark", captions.of(Phrase.NOT_KEPT)), dialog::close);
        }
    }

    void askToGiveUp(Runnable giveUp) {
        HTMLElement answers = Dialog.addAnswers(dialog.ask("question", captions.of(Phrase.GIVE_UP_PROMPT)));
        Runnable askAgain = () -> askToGiveUp(giveUp);
        addDownload(answers, askAgain).setClassName("main");
        captions.button(answers, Phrase.TRANSCRIPT, () -> downloads.transcript(progress.play(), askAgain));
        captions.button(answers, Phrase.GIVE_UP_CONFIRM, giveUp);
        dialog.addClose(answers, Phrase.SAVE_CANCEL);
    }

    private HTMLElement addDownload(HTMLElement parent, Runnable done) {
        return captions.button(
                parent, Phrase.DOWNLOAD, () -> downloads.savedGame("", Saved.Play.of(progress.play()), done));
    }
}
