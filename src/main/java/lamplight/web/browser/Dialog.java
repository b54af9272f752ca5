package lamplight.web.browser;

import lamplight.gruescript.syntax.Phrase;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;

/** The box over the game, which shows one panel at a time. Escape closes it, and so does a press outside it. */
final class Dialog {
    private final HTMLElement box = Dom.byId("dialog");
    private final Captions captions;
    private final DoubleTaps doubleTaps;
    private final Runnable closed;
    private Runnable dismiss = this::close;
    private boolean isOpen;

    /** {@code closed} gives the keyboard back to the game. */
    Dialog(Captions captions, DoubleTaps doubleTaps, Runnable closed) {
        this.doubleTaps = doubleTaps;
        this.captions = captions;
        this.closed = closed;
        Dom.onKey(box, "Escape", () -> dismiss.run());
        box.addEventListener("cancel", event -> {
            // A file chooser inside the box sends this event too.
            if (event.getTarget() == box) {
                event.preventDefault();
                dismiss.run();
            }
        });
        onPressOutside(box, () -> dismiss.run());
    }

    /** Returns the empty panel with an id. {@code name} is HTML, and is what a screen reader calls it. */
    HTMLElement open(String id, String name) {
        return open(id, name, this::close);
    }

    HTMLElement open(String id, String name, Runnable whenDismissed) {
        doubleTaps.ignoreSecond();
        dismiss = whenDismissed;
        Dom.all(box, ":scope > div").forEach(HTMLElement::clear);
        box.setAttribute("aria-label", Dom.plainText(name));
        box.setAttribute("data-panel", id);
        if (!isOpen) {
            isOpen = true;
            show(box);
        }
        return Dom.byId(id);
    }

    /** Opens a panel with a heading. */
    HTMLElement ask(String id, String heading) {
        return ask(id, heading, this::close);
    }

    HTMLElement ask(String id, String heading, Runnable whenDismissed) {
        HTMLElement panel = open(id, heading, whenDismissed);
        Dom.add(panel, "h2", "", heading);
        return panel;
    }

    /** Asks before something is lost. The keyboard is on the answer that loses nothing. */
    void confirm(String question, String subject, Phrase answer, Runnable agreed, Runnable declined) {
        HTMLElement panel = ask("question", question, declined);
        Dom.add(panel, "div", "", subject);
        HTMLElement answers = addAnswers(panel);
        captions.button(answers, answer, agreed);
        addClose(answers, Phrase.SAVE_CANCEL);
    }

    void tell(String html) {
        tell(html, this::close);
    }

    void tell(String html, Runnable done) {
        HTMLElement panel = open("notice", html, done);
        Dom.add(panel, "div", "", html);
        addClose(addAnswers(panel), Phrase.OPTIONS_DONE);
    }

    /** Adds the row for a panel's last buttons. */
    static HTMLElement addAnswers(HTMLElement panel) {
        return Dom.add(panel, "div", "row answers");
    }

    /** Adds the button that dismisses the panel, and gives that the keyboard. */
    void addClose(HTMLElement row, Phrase caption) {
        Dom.focus(captions.button(row, caption, dismiss));
    }

    void close() {
        if (isOpen) {
            isOpen = false;
            doubleTaps.ignoreSecond();
            Dom.all(box, ":scope > div").forEach(HTMLElement::clear);
            hide(box);
            closed.run();
        }
    }

    boolean isOpen() {
        return isOpen;
    }

    @JSBody(params = "box", script = "box.showModal();")
    private static native void show(HTMLElement box);

    /** Chromium gives a text box its focus back without a caret, so that typing would do nothing. */
    @JSBody(params = "box", script = """
            box.close();
            var focused = document.activeElement;
            focused.blur();
            focused.focus({preventScroll: true});
            """)
    private static native void hide(HTMLElement box);

    /** The panels fill the box, so only its backdrop is the box itself. A drag that ends there does not count. */
    @JSBody(
            params = {"box", "work"},
            script = """
                    var startedOutside = false;
                    box.addEventListener('pointerdown', function (event) { startedOutside = event.target === box; });
                    box.addEventListener('click', function (event) { if (startedOutside && event.target === box) { work(); } });
                    """)
    private static native void onPressOutside(HTMLElement box, Dom.Callback work);
}
