package lamplight.web.browser;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lamplight.gruescript.engine.ButtonScene;
import lamplight.gruescript.engine.GruescriptGame;
import lamplight.gruescript.model.TurnModel;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.GruescriptParser;
import lamplight.gruescript.syntax.Phrase;
import lamplight.language.parsing.ParsedFile;
import lamplight.language.play.Scene;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.web.progress.GameIdentity;
import lamplight.web.progress.GameStorage;
import org.teavm.jso.dom.html.HTMLElement;

/** Shows a Gruescript game's panes, in its colours. */
final class GruescriptView implements GameView {
    private final PageData page;
    private final List<ParsedFile.Placed<Block>> blocks;
    private final GruescriptGame game;
    private Optional<ButtonScene> shown = Optional.empty();
    private Consumer<String> send = command -> {};
    private Runnable look = () -> {};

    GruescriptView(String source, PageData page) {
        this.page = page;
        blocks = ParsedFile.empty(new GruescriptParser())
                .update(new Source(new Origin("game"), source))
                .blocks();
        game = new GruescriptGame(blocks, new BrowserScripts(), TurnModel::of);
        GameColours.apply(game.header(), source);
    }

    @Override
    public TurnBasedGame game() {
        return game;
    }

    @Override
    public GameIdentity identity() {
        List<String> ids = page.id().isEmpty() ? List.of() : game.header().ids();
        List<String> contents = blocks.stream()
                .flatMap(placed -> placed.block().head().stream())
                .filter(head -> head.kind() == BlockKind.ROOM || head.kind() == BlockKind.THING)
                .map(head -> head.name() + " " + head.text().value().text())
                .toList();
        return new GameIdentity(page.language(), ids, List.of(page.title()), page.author(), contents);
    }

    @Override
    public List<GameStorage.FirstName> firstFormatNames() {
        return game.header().ids().stream()
                .map(id -> new GameStorage.FirstName(id, page.id().equals(Optional.of(id))))
                .toList();
    }

    @Override
    public String version() {
        return game.header().version();
    }

    @Override
    public boolean focusCommandLine() {
        return false;
    }

    @Override
    public void prepare(Controls controls) {
        send = controls::send;
        look = controls::look;
    }

    @Override
    public String caption(Phrase phrase) {
        return shown.map(scene -> scene.caption(phrase)).orElseGet(() -> game.caption(phrase));
    }

    @Override
    public void showScene(Scene given, String picture, boolean isOver) {
        ButtonScene scene = (ButtonScene) given;
        shown = Optional.of(scene);
        Dom.byId("topbar_left").setInnerHTML(scene.statusLeft());
        Dom.byId("topbar_right").setInnerHTML(scene.statusRight());
        HTMLElement conversation = Dom.emptied("conversation");
        HTMLElement room = Dom.emptied("room_description");
        HTMLElement holding = Dom.emptied("holding");
        HTMLElement inventory = Dom.emptied("inventory");
        if (isOver) {
            return;
        }
        scene.conversation().ifPresent(talk -> {
            HTMLElement partner = Dom.row(conversation, scene.caption(Phrase.TALKING_TO));
            Dom.add(partner, "span", "", talk.partner());
            button(partner, talk.end());
            talk.topics().forEach((topic, choices) -> choices(conversation, scene.caption(topic.caption()), choices));
        });
        Dom.add(room, "div", "description", picture + scene.room());
        choices(room, scene.caption(Phrase.EXITS), scene.exits());
        HTMLElement actions = Dom.row(room, scene.caption(Phrase.ACTIONS));
        scene.actions().forEach(action -> button(actions, action));
        scene.waiting().ifPresent(wait -> button(actions, wait));
        Dom.button(actions, "look again", scene.caption(Phrase.LOOK), look).setClassName("look_again");
        things(room, scene.caption(Phrase.YOU_CAN_ALSO_SEE), scene.present(), "examine");
        things(
                holding,
                scene.caption(Phrase.YOURE_HOLDING),
                scene.held().map(List::of).orElse(List.of()),
                "examine");
        things(inventory, scene.caption(Phrase.YOURE_WEARING), scene.worn(), "examine");
        things(inventory, scene.caption(Phrase.YOURE_CARRYING), scene.carried(), "carried");
    }

    private void choices(HTMLElement pane, String caption, List<Scene.Choice> choices) {
        if (!choices.isEmpty()) {
            HTMLElement row = Dom.row(pane, caption);
            choices.forEach(choice -> button(row, choice));
        }
    }

    private void things(HTMLElement pane, String caption, List<ButtonScene.Thing> things, String className) {
        if (things.isEmpty()) {
            return;
        }
        HTMLElement row = Dom.row(pane, caption);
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
