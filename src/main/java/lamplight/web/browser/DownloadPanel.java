package lamplight.web.browser;

import lamplight.gruescript.syntax.Phrase;
import lamplight.language.play.Output;
import lamplight.language.play.Turn;
import lamplight.web.progress.Playthrough;
import lamplight.web.progress.SaveFile;
import lamplight.web.progress.Saved;
import lamplight.web.progress.Transcript;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;

/** Downloads a transcript or a saved game. It shows the text too, because a frame may forbid downloads without a word. */
record DownloadPanel(Dialog dialog, Captions captions, SaveFile files, String fileStem) {
    /** {@code done} follows when the player has closed the panel. */
    void transcript(Playthrough play, Runnable done) {
        String text = Transcript.of(play, files.identity(), DownloadPanel::plainText);
        Downloads.start(fileStem + ".playtest-" + Dates.today() + ".walkthrough", text);
        show(Phrase.TRANSCRIPT, Phrase.TRANSCRIPT_ADVICE, text, done);
    }

    /** The file is named for the day if {@code name} is empty. */
    void savedGame(String name, Saved saved, Runnable done) {
        String text = files.write(saved);
        Downloads.start(fileStem + "." + (name.isEmpty() ? Dates.today() : name) + ".sav", text);
        show(Phrase.DOWNLOAD, Phrase.DOWNLOAD_ADVICE, text, done);
    }

    private void show(Phrase heading, Phrase advice, String text, Runnable done) {
        HTMLElement panel = dialog.ask("transcript", captions.of(heading), done);
        Dom.add(panel, "div", "", captions.of(advice));
        HTMLTextAreaElement copy = (HTMLTextAreaElement) Dom.add(panel, "textarea", "");
        copy.setAttribute("aria-label", Dom.plainText(captions.of(heading)));
        copy.setReadOnly(true);
        copy.setValue(text);
        copy.addEventListener("focus", event -> copy.select());
        dialog.addClose(Dialog.addAnswers(panel), Phrase.OPTIONS_DONE);
    }

    /** As {@link Turn#plainText}, which needs a library that the page does without. */
    private static String plainText(Turn turn) {
        StringBuilder text = new StringBuilder();
        for (Output output : turn.output()) {
            if (output instanceof Output.Paragraph paragraph && paragraph.role().isStory()) {
                text.append(Dom.plainText(paragraph.html())).append('\n');
            } else if (output instanceof Output.Text words) {
                text.append(words.plainText());
            } else if (output instanceof Output.RoomDescription room) {
                text.append(room.plainText());
            }
        }
        return text.toString();
    }
}
