package lamplight.ide.play.gruescript;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.event.ActionEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import lamplight.gruescript.engine.ButtonScene;
import lamplight.gruescript.syntax.ColourArea;
import lamplight.gruescript.syntax.Phrase;
import lamplight.ide.play.PlayContext;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.Widgets;
import lamplight.language.SymbolKind;
import lamplight.language.play.Scene;

/** Makes the panes of a scene: the conversation, the room, and what the player has. */
final class ScenePanes {
    private static final int BETWEEN_BUTTONS = 5;
    private static final int BETWEEN_THINGS = 16;

    private final ButtonScene scene;
    private final TextStyle textStyle;
    private final ColourScheme scheme;
    private final PlayContext context;

    ScenePanes(ButtonScene scene, TextStyle textStyle, PlayContext context) {
        this.scene = scene;
        this.textStyle = textStyle;
        this.scheme = textStyle.scheme();
        this.context = context;
    }

    List<JComponent> all() {
        List<JComponent> panes = new ArrayList<>();
        scene.conversation().ifPresent(talk -> panes.add(conversation(talk)));
        panes.add(room());
        if (!scene.carried().isEmpty() || !scene.worn().isEmpty()) {
            panes.add(inventory());
        }
        return panes;
    }

    private JComponent conversation(ButtonScene.Conversation talk) {
        ColourScheme.ColourPair colourPair =
                scheme.pane(ColourArea.CONVERSATION_BACKGROUND, ColourArea.CONVERSATION_TEXT, Palette.OCCURRENCE);
        ColourScheme.ColourPair buttons =
                scheme.button(ColourArea.CONVERSATION_BUTTON, ColourArea.CONVERSATION_BUTTON_TEXT, colourPair);
        WrappingPanel pane = Widgets.named(WrappingPanel.pane(colourPair), "Conversation");
        pane.add(WrappingPanel.row(
                BETWEEN_BUTTONS,
                List.of(
                        caption(Phrase.TALKING_TO, colourPair),
                        new RichLabel(talk.partner(), textStyle, colourPair),
                        button(talk.end(), buttons))));
        talk.topics()
                .forEach((topic, choices) ->
                        addRow(pane, caption(topic.caption(), colourPair), buttons(choices, buttons), BETWEEN_BUTTONS));
        return pane;
    }

    private JComponent room() {
        ColourScheme.ColourPair colourPair =
                scheme.pane(ColourArea.ROOM_BACKGROUND, ColourArea.ROOM_TEXT, Palette.CURRENT_LINE);
        ColourScheme.ColourPair buttons =
                scheme.button(ColourArea.ROOM_BUTTON, ColourArea.ROOM_BUTTON_TEXT, colourPair);
        WrappingPanel pane = WrappingPanel.pane(colourPair);
        RichLabel description = new RichLabel(scene.room(), textStyle, colourPair);
        description.setName("Room");
        onMenuClick(description, context::showRoom);
        pane.add(description);
        List<Scene.Choice> actions = Stream.concat(scene.actions().stream(), scene.waiting().stream())
                .toList();
        WrappingPanel ways = WrappingPanel.row(BETWEEN_THINGS, List.of());
        addRow(ways, caption(Phrase.EXITS, colourPair), buttons(scene.exits(), buttons), BETWEEN_BUTTONS);
        addRow(ways, caption(Phrase.ACTIONS, colourPair), buttons(actions, buttons), BETWEEN_BUTTONS);
        pane.add(ways);
        addRow(
                pane,
                caption(Phrase.YOU_CAN_ALSO_SEE, colourPair),
                things(scene.present(), colourPair, buttons),
                BETWEEN_THINGS);
        return pane;
    }

    private JComponent inventory() {
        ColourScheme.ColourPair colourPair =
                scheme.pane(ColourArea.INVENTORY_BACKGROUND, ColourArea.INVENTORY_TEXT, Palette.BACKGROUND);
        ColourScheme.ColourPair buttons =
                scheme.button(ColourArea.INVENTORY_BUTTON, ColourArea.INVENTORY_BUTTON_TEXT, colourPair);
        ColourScheme.ColourPair inactive = new ColourScheme.ColourPair(
                colourPair.background(), scheme.colour(ColourArea.INVENTORY_INACTIVE_TEXT, colourPair.dimmed()));
        WrappingPanel pane = Widgets.named(WrappingPanel.pane(colourPair), "Inventory");
        addRow(
                pane,
                caption(Phrase.YOURE_HOLDING, colourPair),
                things(scene.held().stream().toList(), colourPair, buttons),
                BETWEEN_BUTTONS);
        addRow(
                pane,
                caption(Phrase.YOURE_WEARING, colourPair),
                things(scene.worn(), colourPair, buttons),
                BETWEEN_THINGS);
        List<JComponent> carried = scene.carried().stream()
                .map(thing -> thing.own()
                        .<JComponent>map(hold -> button(hold, buttons))
                        .orElseGet(() -> label(thing, inactive)))
                .toList();
        addRow(pane, caption(Phrase.YOURE_CARRYING, colourPair), carried, BETWEEN_BUTTONS);
        return pane;
    }

    private static void addRow(WrappingPanel pane, JComponent caption, List<JComponent> parts, int gap) {
        if (!parts.isEmpty()) {
            pane.add(WrappingPanel.row(
                    gap, Stream.concat(Stream.of(caption), parts.stream()).toList()));
        }
    }

    private JComponent caption(Phrase phrase, ColourScheme.ColourPair colourPair) {
        return new RichLabel(
                scene.caption(phrase),
                textStyle,
                new ColourScheme.ColourPair(
                        colourPair.background(), ColorFunctions.mix(colourPair.text(), colourPair.background(), 0.7f)));
    }

    private List<JComponent> things(
            List<ButtonScene.Thing> things, ColourScheme.ColourPair colourPair, ColourScheme.ColourPair buttons) {
        ColourScheme.ColourPair examine = scheme.colourPair(
                ColourArea.EXAMINE_BUTTON,
                ColourArea.EXAMINE_BUTTON_TEXT,
                ColorFunctions.mix(colourPair.text(), colourPair.background(), 0.09f),
                colourPair.text());
        List<JComponent> rows = new ArrayList<>();
        for (ButtonScene.Thing thing : things) {
            JComponent name =
                    thing.own().<JComponent>map(own -> button(own, examine)).orElseGet(() -> label(thing, colourPair));
            rows.add(WrappingPanel.row(
                    BETWEEN_BUTTONS - 1,
                    Stream.concat(Stream.of(name), buttons(thing.verbs(), buttons).stream())
                            .toList()));
        }
        return rows;
    }

    private JComponent label(ButtonScene.Thing thing, ColourScheme.ColourPair colourPair) {
        RichLabel label = new RichLabel(thing.label(), textStyle, colourPair);
        onMenuClick(label, () -> showThing(thing.name()));
        return label;
    }

    private List<JComponent> buttons(List<Scene.Choice> choices, ColourScheme.ColourPair colourPair) {
        return choices.stream()
                .<JComponent>map(choice -> button(choice, colourPair))
                .toList();
    }

    private GameButton button(Scene.Choice choice, ColourScheme.ColourPair colourPair) {
        GameButton button = new GameButton(choice.label(), textStyle, colourPair);
        button.setName(choice.command());
        button.getAccessibleContext().setAccessibleDescription(choice.command().replace('_', ' '));
        button.addActionListener(event -> {
            if ((event.getModifiers() & (ActionEvent.CTRL_MASK | ActionEvent.META_MASK)) == 0) {
                context.controller().send(choice.command());
            } else {
                showSourceOf(choice.command());
            }
        });
        return button;
    }

    /** The block for this very command, or else the verb's, the thing's or the room's. */
    private void showSourceOf(String command) {
        String verb = command.split(" ", -1)[0];
        boolean found = context.showDeclaration(
                        SymbolKind.Role.BEHAVIOUR, entry -> entry.label().equals(command))
                || context.showDeclaration(
                        SymbolKind.Role.BEHAVIOUR, entry -> entry.label().equals(verb))
                || showThing(command.substring(command.indexOf(' ') + 1));
        if (!found) {
            context.showRoom();
        }
    }

    private boolean showThing(String name) {
        return context.showDeclaration(
                SymbolKind.Role.OBJECT, entry -> entry.label().equals(name));
    }

    private static void onMenuClick(JComponent component, Runnable jump) {
        Listeners.onPress(component, event -> {
            if (Widgets.hasMenuModifier(event)) {
                jump.run();
            }
        });
    }
}
