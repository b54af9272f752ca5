package lamplight.web.browser;

import java.util.List;
import lamplight.gruescript.syntax.Phrase;
import lamplight.playtest.Timeline;
import lamplight.text.Html;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;

/** The row of save, restore, restart, undo and options, and what each of them opens. */
final class Prompts {
    private static final String SAVES = "saves/";
    private static final List<String> PANELS =
            List.of("save_prompt", "saved_games", "restart_prompt", "options", "notice");

    private final Player player;
    private final BrowserStorage storage;

    Prompts(Player player, BrowserStorage storage) {
        this.player = player;
        this.storage = storage;
        for (String option : List.of("font", "size", "room", "things")) {
            storage.get("options/" + option).ifPresent(value -> Dom.root().setAttribute("data-" + option, value));
        }
    }

    void showRow() {
        HTMLElement row = Dom.emptied("save_load");
        button(row, Phrase.UNDO, () -> player.send(Timeline.UNDO));
        button(row, Phrase.SAVE_BUTTON, () -> askToSave(player.save()));
        button(row, Phrase.RESTORE_BUTTON, this::askToRestore);
        button(row, Phrase.RESTART_BUTTON, this::askToRestart);
        button(row, Phrase.OPTIONS, this::showOptions);
    }

    void close() {
        PANELS.forEach(Dom::emptied);
    }

    private HTMLElement open(String id, String heading) {
        close();
        HTMLElement panel = Dom.byId(id);
        Dom.add(panel, "div", "", heading);
        return Dom.add(panel, "form", "row");
    }

    void tell(String html) {
        button(open("notice", html), Phrase.OPTIONS_DONE, this::close).focus();
    }

    void askToSave(String saved) {
        HTMLElement form = open("save_prompt", player.caption(Phrase.SAVE_PROMPT));
        HTMLInputElement name = (HTMLInputElement) Dom.add(form, "input", "");
        name.setAttribute("aria-label", form.getPreviousSibling().getTextContent());
        name.setValue(String.valueOf(storage.keysAfter(SAVES).size() + 1));
        Runnable store = () -> {
            close();
            if (!storage.put(SAVES + name.getValue().trim(), saved)) {
                tell("This browser would not keep the saved game.");
            }
        };
        Dom.onSubmit(form, store);
        button(form, Phrase.SAVE_CONFIRM, store);
        button(form, Phrase.SAVE_CANCEL, this::close);
        name.focus();
        name.select();
    }

    private void askToRestore() {
        HTMLElement row = open("saved_games", player.caption(Phrase.RESTORE_BUTTON));
        for (String name : storage.keysAfter(SAVES)) {
            Dom.button(
                    row,
                    "restore " + name,
                    Html.escape(name),
                    () -> storage.get(SAVES + name).ifPresent(player::restore));
        }
        button(row, Phrase.SAVE_CANCEL, this::close).focus();
    }

    private void askToRestart() {
        HTMLElement row = open("restart_prompt", player.caption(Phrase.RESTART_PROMPT));
        button(row, Phrase.RESTART_CONFIRM, player::restart);
        button(row, Phrase.RESTART_CANCEL, this::close).focus();
    }

    private void showOptions() {
        HTMLElement last = open("options", "<b>" + player.caption(Phrase.OPTIONS_TITLE) + "</b>");
        List<String> whens = List.of("always", "landscape", "never");
        List<String> whenLabels = List.of(
                player.caption(Phrase.OPTIONS_ALWAYS),
                player.caption(Phrase.OPTIONS_LANDSCAPE_ONLY),
                player.caption(Phrase.OPTIONS_NEVER));
        addOption("font", Phrase.FONT, List.of("sans", "serif", "mono"), List.of("sans", "serif", "mono"));
        addOption("size", Phrase.FONT_SIZE, List.of("small", "medium", "large"), List.of("A−", "A", "A+"));
        addOption("room", Phrase.PRINT_ROOM_TITLE_IN_SCROLLER, whens, whenLabels);
        addOption("things", Phrase.LIST_OBJECTS_IN_SCROLLER, whens, whenLabels);
        Dom.byId("options").appendChild(last);
        button(last, Phrase.OPTIONS_DONE, this::close).focus();
        button(last, Phrase.INTRO_INSTRUCTIONS_BUTTON, () -> tell(player.caption(Phrase.INSTRUCTIONS)));
        button(last, Phrase.CREDITS, () -> tell(player.credits()));
    }

    /** An option is an attribute of the page, which its style sheet reads. */
    private void addOption(String option, Phrase caption, List<String> values, List<String> labels) {
        HTMLElement row = Dom.add(
                Dom.byId("options"), "div", "row", "<span class=caption>" + player.caption(caption) + "</span>");
        for (String value : values) {
            HTMLElement button = Dom.button(row, option + " " + value, labels.get(values.indexOf(value)), () -> {
                Dom.root().setAttribute("data-" + option, value);
                storage.put("options/" + option, value);
                showOptions();
            });
            button.setAttribute(
                    "aria-pressed", String.valueOf(value.equals(Dom.root().getAttribute("data-" + option))));
        }
    }

    private HTMLElement button(HTMLElement parent, Phrase phrase, Runnable work) {
        return Dom.button(parent, phrase.word(), player.caption(phrase), work);
    }
}
