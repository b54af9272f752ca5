package lamplight.web.browser;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lamplight.gruescript.syntax.Phrase;
import lamplight.language.Diagnostics;
import lamplight.language.play.Scene;
import lamplight.language.play.TurnBasedGame;
import lamplight.scottkit.engine.ScottGame;
import lamplight.scottkit.engine.SourceMap;
import lamplight.scottkit.format.DamagedGameException;
import lamplight.scottkit.format.GameReader;
import lamplight.scottkit.model.GameData;
import lamplight.scottkit.model.ScottRules;
import lamplight.text.Html;
import lamplight.text.Origin;
import lamplight.text.Source;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;

/** Shows a Scott Adams game's room, and the line on which commands are typed. */
final class ScottView implements GameView {
    private final GameData data;
    private final ScottGame game;
    private final String title = HTMLDocument.current().getTitle();
    private final HTMLInputElement input = (HTMLInputElement) Dom.byId("command");
    private final List<String> history = new ArrayList<>();
    private int recalled;
    private Consumer<String> send = command -> {};

    ScottView(String compiled, ScottRules rules) throws DamagedGameException {
        data = new GameReader(new Source(new Origin("game"), compiled), new Diagnostics()).read();
        game = new ScottGame(data, SourceMap.of(data), rules);
    }

    @Override
    public TurnBasedGame game() {
        return game;
    }

    @Override
    public String id() {
        return data.header().ident() == 0 ? title : "ident " + data.header().ident();
    }

    @Override
    public void prepare(Consumer<String> sender) {
        send = sender;
        Dom.root().setAttribute("data-typed", "");
        Dom.byId("topbar_left").setTextContent(title);
        Dom.onSubmit(Dom.byId("command_line"), this::submit);
        input.addEventListener("keydown", event -> {
            String key = ((KeyboardEvent) event).getKey();
            if (key.equals("ArrowUp") || key.equals("ArrowDown")) {
                event.preventDefault();
                recalled = Math.max(0, Math.min(history.size(), recalled + (key.equals("ArrowUp") ? -1 : 1)));
                input.setValue(recalled == history.size() ? "" : history.get(recalled));
            }
        });
        input.focus();
    }

    private void submit() {
        String command = input.getValue().trim();
        input.setValue("");
        if (!command.isEmpty()) {
            history.add(command);
            recalled = history.size();
            send.accept(command);
        }
    }

    @Override
    public String caption(Phrase phrase, Scene scene) {
        return phrase == Phrase.INSTRUCTIONS
                ? "Type one or two words, such as GO NORTH, GET LAMP or INVENTORY."
                : phrase.english();
    }

    @Override
    public String credits(Scene scene) {
        return "<b>" + Html.escape(title) + "</b>";
    }

    @Override
    public void showScene(Scene scene, boolean isOver) {
        input.setDisabled(isOver);
        HTMLElement room = Dom.emptied("room_description");
        Dom.add(room, "div", "description", scene.room());
        if (!scene.choices().isEmpty() && !isOver) {
            HTMLElement exits = Dom.add(room, "div", "row", "<span class=caption>Obvious exits:</span>");
            scene.choices()
                    .forEach(
                            exit -> Dom.button(exits, exit.command(), exit.label(), () -> send.accept(exit.command())));
        }
        if (!scene.things().isEmpty()) {
            Dom.add(room, "div", "", "<span class=caption>I can also see:</span> " + String.join(", ", scene.things()));
        }
    }
}
