package lamplight.web.browser;

import java.util.function.Supplier;
import lamplight.gruescript.syntax.Phrase;
import lamplight.text.Html;
import lamplight.web.progress.Saved;
import lamplight.web.progress.SavedGames;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;

/** Asks what to call a saved game, and keeps it in the browser or gives it as a file. */
record SavePanel(Dialog dialog, Captions captions, SavedGames games, DownloadPanel downloads, Story story) {
    void ask(String saved) {
        ask(saved, games.unusedName());
    }

    private void ask(String saved, String offered) {
        HTMLElement panel = dialog.ask("save_prompt", captions.of(Phrase.SAVE_PROMPT));
        HTMLInputElement box = (HTMLInputElement) Dom.add(panel, "input", "");
        box.setId("save_name");
        box.setAttribute("aria-label", Dom.plainText(captions.of(Phrase.SAVE_PROMPT)));
        box.setAttribute("autocomplete", "off");
        box.setValue(offered);
        Supplier<String> name =
                () -> box.getValue().isBlank() ? offered : box.getValue().trim();
        Dom.onKey(box, "Enter", () -> save(name.get(), saved));
        Dom.add(panel, "div", "advice", captions.of(Phrase.FILE_ADVICE));
        HTMLElement answers = Dialog.addAnswers(panel);
        captions.button(answers, Phrase.SAVE_CONFIRM, () -> save(name.get(), saved))
                .setClassName("main");
        captions.button(answers, Phrase.DOWNLOAD, () -> download(name.get(), saved));
        captions.button(answers, Phrase.SAVE_CANCEL, dialog::close);
        Dom.focus(box);
        box.select();
    }

    private void save(String name, String saved) {
        games.named(name)
                .ifPresentOrElse(
                        old -> dialog.confirm(
                                captions.of(Phrase.REPLACE_PROMPT),
                                Html.escape(name),
                                Phrase.REPLACE_CONFIRM,
                                () -> report(games.replace(old, saved), name, saved),
                                () -> ask(saved, name)),
                        () -> report(games.save(name, saved), name, saved));
    }

    private void report(boolean isKept, String name, String saved) {
        if (isKept) {
            dialog.close();
            story.remark(Dom.plainText(captions.of(Phrase.SAVED)));
        } else {
            HTMLElement answers = Dialog.addAnswers(dialog.ask("question", captions.of(Phrase.NOT_SAVED)));
            captions.button(answers, Phrase.DOWNLOAD, () -> download(name, saved))
                    .setClassName("main");
            dialog.addClose(answers, Phrase.SAVE_CANCEL);
        }
    }

    private void download(String name, String saved) {
        downloads.savedGame(name, new Saved.Position(saved, true), dialog::close);
    }
}
