package lamplight.web.browser;

import lamplight.gruescript.syntax.Phrase;
import lamplight.web.progress.Progress;
import org.teavm.jso.dom.html.HTMLElement;

/** The buttons that are not the game's own: undo and the menu in the top bar, and those that follow an ending. */
record Menu(
        Dialog dialog,
        Captions captions,
        DoubleTaps doubleTaps,
        Player player,
        Progress progress,
        SavePanel saves,
        RestorePanel restores,
        OptionsPanel options,
        TitlePanels titles,
        DownloadPanel downloads,
        StorageWarning warning) {
    void install() {
        install("undo_button", Phrase.UNDO, player::undo);
        install("menu_button", Phrase.MENU, this::show);
    }

    private void install(String id, Phrase caption, Runnable work) {
        HTMLElement button = Dom.byId(id);
        String name = Dom.plainText(captions.of(caption));
        button.setAttribute("aria-label", name);
        button.setTitle(name);
        button.addEventListener("click", event -> work.run());
    }

    private void show() {
        HTMLElement list = dialog.open("save_load", captions.of(Phrase.MENU));
        warning.addTo(list);
        Dom.focus(captions.button(list, Phrase.SAVE_BUTTON, () -> saves.ask(player.save())));
        captions.button(list, Phrase.RESTORE_BUTTON, restores::show);
        captions.button(list, Phrase.RESTART_BUTTON, this::askToRestart);
        captions.button(list, Phrase.OPTIONS, options::show);
        captions.button(list, Phrase.INTRO_INSTRUCTIONS_BUTTON, () -> dialog.tell(captions.of(Phrase.INSTRUCTIONS)));
        captions.button(list, Phrase.TRANSCRIPT, this::downloadTranscript);
        captions.button(list, Phrase.CREDITS, titles::showCredits);
    }

    private void downloadTranscript() {
        downloads.transcript(progress.play(), dialog::close);
    }

    private void askToRestart() {
        HTMLElement panel = dialog.ask("restart_prompt", captions.of(Phrase.RESTART_PROMPT));
        if (progress.isKept()) {
            Dom.add(panel, "div", "advice", captions.of(Phrase.RESTART_ADVICE));
        }
        HTMLElement answers = Dialog.addAnswers(panel);
        captions.button(answers, Phrase.RESTART_CONFIRM, progress::restart);
        dialog.addClose(answers, Phrase.RESTART_CANCEL);
    }

    void showEnding(boolean isOver) {
        HTMLElement pane = Dom.emptied("game_over");
        if (isOver) {
            doubleTaps.ignoreSecond();
            HTMLElement row = Dom.add(pane, "div", "row");
            captions.button(row, Phrase.UNDO, player::undo);
            captions.button(row, Phrase.RESTORE_BUTTON, restores::show);
            captions.button(row, Phrase.RESTART_BUTTON, this::askToRestart);
            captions.button(row, Phrase.TRANSCRIPT, this::downloadTranscript);
        }
    }
}
