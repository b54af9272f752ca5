package lamplight.web.browser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lamplight.gruescript.engine.ButtonScene;
import lamplight.gruescript.engine.GruescriptGame;
import lamplight.gruescript.engine.Header;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.ColourArea;
import lamplight.gruescript.syntax.GruescriptParser;
import lamplight.gruescript.syntax.Phrase;
import lamplight.language.parsing.ParsedFile;
import lamplight.language.play.Scene;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.Origin;
import lamplight.text.Source;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** Shows a Gruescript game's panes, in its colours. */
final class GruescriptView implements GameView {
    private final GruescriptGame game;
    private Consumer<String> send = command -> {};

    GruescriptView(String source) {
        ParsedFile<Block> file =
                ParsedFile.empty(new GruescriptParser()).update(new Source(new Origin("game"), source));
        game = new GruescriptGame(file.blocks(), new BrowserScripts());
    }

    @Override
    public TurnBasedGame game() {
        return game;
    }

    @Override
    public String id() {
        return game.header().id();
    }

    @Override
    public void prepare(Consumer<String> sender) {
        send = sender;
        HTMLElement title = HTMLDocument.current().createElement("div");
        title.setInnerHTML(game.header().title());
        HTMLDocument.current().setTitle(title.getTextContent());
        Map<String, Integer> colours = new HashMap<>();
        for (ColourArea area : ColourArea.values()) {
            game.header().colour(area).ifPresent(rgb -> colours.put(area.word(), rgb));
        }
        for (ColourArea area : ColourArea.values()) {
            String word = area.word();
            if (word.endsWith("_background") || word.endsWith("_button")) {
                complete(colours, word, word.replace("_background", "") + "_text");
            }
        }
        colours.forEach((area, rgb) -> Dom.root()
                .getStyle()
                .setProperty(
                        "--" + area, "#" + Integer.toHexString(0x1000000 | rgb).substring(1)));
    }

    /** Where the game gives only one of a background and its text, the other is made to stand out against it. */
    private static void complete(Map<String, Integer> colours, String background, String text) {
        Integer given = colours.containsKey(background) ? colours.get(background) : colours.get(text);
        if (given != null) {
            boolean isLight = 299 * (given >> 16) + 587 * (given >> 8 & 0xFF) + 114 * (given & 0xFF) > 128_000;
            colours.putIfAbsent(colours.containsKey(background) ? text : background, isLight ? 0x1E1F22 : 0xF7F8FA);
        }
    }

    @Override
    public String caption(Phrase phrase, Scene scene) {
        return ((ButtonScene) scene).caption(phrase);
    }

    @Override
    public String credits(Scene scene) {
        Header header = game.header();
        return "<b>" + header.title() + "</b> " + header.version()
                + (header.author().isEmpty() ? "" : "<br>" + caption(Phrase.INTRO_BY, scene) + " " + header.author());
    }

    @Override
    public void showScene(Scene shown, boolean isOver) {
        ButtonScene scene = (ButtonScene) shown;
        Dom.setHtml(Dom.byId("topbar_left"), scene.statusLeft());
        Dom.setHtml(Dom.byId("topbar_right"), scene.statusRight());
        HTMLElement conversation = Dom.emptied("conversation");
        HTMLElement room = Dom.emptied("room_description");
        HTMLElement holding = Dom.emptied("holding");
        HTMLElement inventory = Dom.emptied("inventory");
        if (isOver) {
            return;
        }
        scene.conversation().ifPresent(talk -> {
            HTMLElement partner = row(conversation, scene.caption(Phrase.TALKING_TO));
            Dom.add(partner, "span", "", talk.partner());
            button(partner, talk.end());
            talk.topics().forEach((topic, choices) -> choices(conversation, scene.caption(topic.caption()), choices));
        });
        Dom.add(room, "div", "description", scene.room());
        List<Scene.Choice> actions = new ArrayList<>(scene.actions());
        scene.waiting().ifPresent(actions::add);
        choices(room, scene.caption(Phrase.EXITS), scene.exits());
        things(room, scene.caption(Phrase.YOU_CAN_ALSO_SEE), scene.present(), "examine");
        choices(room, scene.caption(Phrase.ACTIONS), actions);
        things(
                holding,
                scene.caption(Phrase.YOURE_HOLDING),
                scene.held().map(List::of).orElse(List.of()),
                "examine");
        things(inventory, scene.caption(Phrase.YOURE_WEARING), scene.worn(), "examine");
        things(inventory, scene.caption(Phrase.YOURE_CARRYING), scene.carried(), "carried");
    }

    private static HTMLElement row(HTMLElement pane, String caption) {
        HTMLElement row = Dom.add(pane, "div", "row");
        Dom.add(row, "span", "caption", caption);
        return row;
    }

    private void choices(HTMLElement pane, String caption, List<Scene.Choice> choices) {
        if (!choices.isEmpty()) {
            HTMLElement row = row(pane, caption);
            choices.forEach(choice -> button(row, choice));
        }
    }

    private void things(HTMLElement pane, String caption, List<ButtonScene.Thing> things, String className) {
        if (things.isEmpty()) {
            return;
        }
        HTMLElement row = row(pane, caption);
        for (ButtonScene.Thing thing : things) {
            HTMLElement group = Dom.add(row, "span", "thing");
            HTMLElement name = thing.own().isPresent()
                    ? button(group, thing.own().get())
                    : Dom.add(group, "span", "", thing.label());
            name.setClassName(className);
            thing.verbs().forEach(verb -> button(group, verb));
        }
    }

    private HTMLElement button(HTMLElement parent, Scene.Choice choice) {
        return Dom.button(parent, choice.command(), choice.label(), () -> send.accept(choice.command()));
    }
}
