package lamplight.web.browser;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import lamplight.gruescript.Gruescript;
import lamplight.gruescript.syntax.Phrase;
import lamplight.language.play.Output;
import lamplight.language.play.Scene;
import lamplight.language.play.Turn;
import lamplight.playtest.Timeline;
import lamplight.scottkit.format.DamagedGameException;
import lamplight.scottkit.model.ScottRules;
import lamplight.text.Html;
import lamplight.text.UnreadableException;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/** Plays the game in an exported page. TeaVM compiles this, and the engines with it, to the page's script. */
public final class Player {
    private static final String AUTOSAVE = "autosave";
    private static final int MOST_TURNS_SHOWN = 200;

    private final GameView view;
    private final BrowserStorage storage;
    private final Prompts prompts;
    private final HTMLElement scroller = Dom.byId("scroller_content");
    private final Deque<Output> unshown = new ArrayDeque<>();
    private Timeline timeline;
    private HTMLElement latest = scroller;
    private int pause;

    private Player(GameView view) {
        this.view = view;
        storage = new BrowserStorage(view.id());
        prompts = new Prompts(this, storage);
        timeline = Timeline.begin(view.game(), seed());
    }

    public static void main(String[] arguments) throws DamagedGameException {
        Optional<String> compiled = Dom.textArea("compiled");
        GameView view = compiled.isPresent()
                ? new ScottView(
                        compiled.get(),
                        Dom.textArea("rules").flatMap(ScottRules::named).orElseThrow())
                : new GruescriptView(Dom.textArea(Gruescript.SOURCE_ID).orElse(""));
        Player player = new Player(view);
        view.prepare(player::send);
        Optional<String> autosave = player.storage.get(AUTOSAVE).filter(saved -> !saved.isEmpty());
        player.show(player.timeline);
        autosave.ifPresent(player::restore);
    }

    /** An address that ends in {@code ?seed=7} makes chance come out as it does in a walkthrough with that seed. */
    @JSBody(
            script =
                    "var given = /[?&#]seed=(\\d+)/.exec(location.href); return given ? Number(given[1]) | 0 : Math.random() * 1e9 | 0;")
    private static native int seed();

    @JSBody(params = "line", script = "console.log(line);")
    private static native void log(String line);

    /** Keeps the keyboard on the same command, or on the first, when the buttons are made anew. */
    @JSBody(
            params = "name",
            script =
                    "if (name !== null && document.activeElement === document.body) {"
                            + " var all = Array.prototype.slice.call(document.querySelectorAll('#panes button, #save_load button'));"
                            + " (all.filter(function (each) { return each.name === name; })[0] || all[0]).focus({preventScroll: true}); }")
    private static native void refocus(@Nullable String name);

    @JSBody(
            script =
                    "var focused = document.activeElement; return focused && focused.tagName === 'BUTTON' ? focused.name : null;")
    private static native @Nullable String focusedButton();

    void send(String command) {
        if (timeline.offers(command)) {
            advance(timeline.play(command));
        }
    }

    void restart() {
        scroller.clear();
        unshown.clear();
        storage.put(AUTOSAVE, "");
        show(Timeline.begin(view.game(), seed()));
    }

    void restore(String saved) {
        try {
            advance(timeline.restore(saved));
        } catch (UnreadableException e) {
            prompts.tell("That game cannot be restored. " + Html.escape(e.getMessage()));
        }
    }

    private void advance(Timeline next) {
        show(next);
        storage.put(AUTOSAVE, timeline.isOver() ? "" : timeline.save());
    }

    String save() {
        return timeline.save();
    }

    String caption(Phrase phrase) {
        return view.caption(phrase, timeline.scene());
    }

    String credits() {
        return view.credits(timeline.scene());
    }

    private void show(Timeline next) {
        String focused = focusedButton();
        while (!unshown.isEmpty()) {
            write(unshown.remove());
        }
        timeline = next;
        prompts.close();
        Turn turn = next.turn();
        if (!turn.echo().isEmpty() || !turn.output().isEmpty()) {
            latest = Dom.add(scroller, "div", "turn");
        }
        if (!turn.echo().isEmpty()) {
            Dom.add(latest, "div", "prompt", turn.echo());
        }
        if (scroller.getChildNodes().getLength() > MOST_TURNS_SHOWN) {
            scroller.removeChild(scroller.getFirstChild());
        }
        unshown.addAll(turn.output());
        prompts.showRow();
        reveal();
        refocus(focused);
    }

    /** Shows the turn's output up to its next pause. */
    private void reveal() {
        Window.clearTimeout(pause);
        Scene scene = timeline.scene();
        while (!unshown.isEmpty()) {
            Output output = unshown.remove();
            if (output instanceof Output.Pause held) {
                scene = held.scene();
                pause = Window.setTimeout(this::reveal, Output.Pause.MILLISECONDS);
                break;
            }
            write(output);
        }
        view.showScene(scene, timeline.isOver() && unshown.isEmpty());
        Dom.byId("scroller").setScrollTop(latest.getOffsetTop());
    }

    private void write(Output output) {
        if (output instanceof Output.Paragraph paragraph) {
            HTMLElement element =
                    Dom.add(latest, "div", paragraph.role().name().toLowerCase(Locale.ROOT), paragraph.html());
            if (paragraph.role() == Output.Role.OFFER_OF_HELP) {
                Dom.button(
                        element,
                        "instructions",
                        caption(Phrase.INTRO_INSTRUCTIONS_BUTTON),
                        () -> prompts.tell(caption(Phrase.INSTRUCTIONS)));
            }
        } else if (output instanceof Output.Text text) {
            Dom.add(latest, "span", "text").setTextContent(text.plainText());
        } else if (output instanceof Output.RoomDescription room) {
            String words = room.plainText();
            Dom.add(latest, "div", "room").setTextContent(words.substring(0, words.indexOf('\n')));
            Dom.add(latest, "div", "things_in_room").setTextContent(words.substring(words.indexOf('\n') + 1));
        } else if (output instanceof Output.ClearScreen) {
            scroller.clear();
            latest = Dom.add(scroller, "div", "turn");
        } else if (output instanceof Output.SaveRequest request) {
            prompts.askToSave(request.saved());
        } else if (output instanceof Output.Log line) {
            log(line.describe());
        }
    }
}
