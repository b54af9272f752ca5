package lamplight.ide.play.gruescript;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JTextField;
import lamplight.files.SaveSlots;
import lamplight.gruescript.engine.ButtonScene;
import lamplight.gruescript.engine.Header;
import lamplight.gruescript.syntax.ColourArea;
import lamplight.gruescript.syntax.Phrase;
import lamplight.ide.play.PlayContext;
import lamplight.ide.settings.Settings;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Widgets;
import lamplight.playtest.Timeline;
import lamplight.tasks.Property;
import lamplight.text.Html;
import lamplight.text.Wording;

/** The row with save, restore, restart and undo, and the sheets that take the place of the scene for a while. */
final class FooterSheets {
    private static final int GAP = 5;
    private static final int LONGEST_NAME = 24;

    private final ButtonScene scene;
    private final Header header;
    private final TextStyle textStyle;
    private final ColourScheme.ColourPair colourPair;
    private final PlayContext context;
    private final Property<Optional<Sheet>> open;
    private final DisplayOptions options;

    /** Makes a sheet, in whatever style the game has when it is shown. */
    interface Sheet {
        JComponent make(FooterSheets sheets);
    }

    FooterSheets(
            ButtonScene scene,
            Header header,
            TextStyle textStyle,
            PlayContext context,
            DisplayOptions options,
            Property<Optional<Sheet>> open) {
        this.scene = scene;
        this.header = header;
        this.textStyle = textStyle;
        this.colourPair = textStyle.scheme().footer();
        this.context = context;
        this.options = options;
        this.open = open;
    }

    JComponent footer() {
        FooterSheets small = new FooterSheets(scene, header, textStyle.scaled(0.85f), context, options, open);
        WrappingPanel footer = WrappingPanel.pane(colourPair);
        footer.setBorder(BorderFactory.createEmptyBorder(UIScale.scale(4), UIScale.scale(14), UIScale.scale(4), 0));
        footer.add(WrappingPanel.row(
                GAP,
                List.of(
                        small.button(Phrase.UNDO, () -> context.controller().send(Timeline.UNDO)),
                        small.button(Phrase.SAVE_BUTTON, () -> show(FooterSheets::save)),
                        small.button(Phrase.RESTORE_BUTTON, this::listSaves),
                        small.button(Phrase.RESTART_BUTTON, () -> show(FooterSheets::restart)),
                        small.button(Phrase.OPTIONS, () -> show(FooterSheets::options)))));
        return footer;
    }

    JComponent instructionsButton() {
        ColourScheme scheme = textStyle.scheme();
        GameButton button = new GameButton(
                scene.caption(Phrase.INTRO_INSTRUCTIONS_BUTTON),
                textStyle,
                scheme.button(ColourArea.INSTRUCTIONS_BUTTON, ColourArea.INSTRUCTIONS_BUTTON_TEXT, scheme.main()));
        button.setName(Phrase.INTRO_INSTRUCTIONS_BUTTON.word());
        button.addActionListener(event -> show(FooterSheets::instructions));
        Dimension size = button.sizeFor(UIScale.scale(300));
        button.setPreferredSize(size);
        button.setMinimumSize(size);
        button.setMaximumSize(size);
        button.setAlignmentY(0.74f);
        return button;
    }

    private void show(Sheet sheet) {
        open.set(Optional.of(sheet));
    }

    private void close() {
        open.set(Optional.empty());
    }

    private JComponent instructions() {
        return sheet(scene.caption(Phrase.INSTRUCTIONS), row(button(Phrase.OPTIONS_DONE, this::close)));
    }

    private JComponent credits() {
        String by = header.author().isEmpty() ? "" : "<br>" + scene.caption(Phrase.INTRO_BY) + " " + header.author();
        return sheet(
                "<b>" + header.title() + "</b> " + header.version() + by,
                row(button(Phrase.OPTIONS_DONE, this::close)));
    }

    private JComponent restart() {
        JComponent confirm = button(Phrase.RESTART_CONFIRM, () -> {
            close();
            context.controller().restart();
        });
        return sheet(scene.caption(Phrase.RESTART_PROMPT), row(confirm, button(Phrase.RESTART_CANCEL, this::close)));
    }

    private SaveSlots slots() {
        return context.savedGames().slotsOf(header.id());
    }

    private JComponent save() {
        JTextField name = Widgets.field("Name of the saved game", "");
        name.setColumns(14);
        name.setText(context.controller()
                .play()
                .get()
                .map(play -> play.state().place().replace('_', ' '))
                .orElse(""));
        name.selectAll();
        Runnable store = () -> store(Wording.excerpt(name.getText().strip(), LONGEST_NAME));
        name.addActionListener(event -> store.run());
        return sheet(
                scene.caption(Phrase.SAVE_PROMPT),
                row(name, button(Phrase.SAVE_CONFIRM, store), button(Phrase.SAVE_CANCEL, this::close)));
    }

    private void store(String name) {
        if (name.isEmpty()) {
            return;
        }
        close();
        context.controller().save(saved -> context.savedGames().storeAs(slots(), name, saved));
    }

    private void listSaves() {
        context.savedGames().list(header.ids(), saves -> show(sheets -> sheets.restore(saves)));
    }

    private JComponent restore(Map<String, Path> saves) {
        List<JComponent> buttons = new ArrayList<>();
        for (String name : saves.keySet()) {
            buttons.add(button("restore " + name, Html.escape(name), () -> {
                close();
                context.savedGames().restore(requireNonNull(saves.get(name)), context.controller());
            }));
        }
        buttons.add(button(Phrase.SAVE_CANCEL, this::close));
        return sheet(
                scene.caption(saves.isEmpty() ? Phrase.NO_SAVED_GAMES : Phrase.RESTORE_BUTTON),
                WrappingPanel.row(GAP, buttons));
    }

    private JComponent options() {
        return sheet(
                "<b>" + scene.caption(Phrase.OPTIONS_TITLE) + "</b>",
                choices(
                        Phrase.FONT,
                        options.typeface(),
                        DisplayOptions.Typeface.values(),
                        face -> face.name().toLowerCase(Locale.ROOT)),
                row(
                        label(scene.caption(Phrase.FONT_SIZE)),
                        button("smaller", "−", () -> resize(-1)),
                        label(String.valueOf(options.size().get())),
                        button("larger", "+", () -> resize(1))),
                choices(
                        Phrase.PRINT_ROOM_TITLE_IN_SCROLLER,
                        options.roomInScroller(),
                        DisplayOptions.When.values(),
                        when -> scene.caption(when.caption)),
                choices(
                        Phrase.LIST_OBJECTS_IN_SCROLLER,
                        options.thingsInScroller(),
                        DisplayOptions.When.values(),
                        when -> scene.caption(when.caption)),
                row(
                        button(Phrase.OPTIONS_DONE, this::close),
                        button(Phrase.INTRO_INSTRUCTIONS_BUTTON, () -> show(FooterSheets::instructions)),
                        button(Phrase.CREDITS, () -> show(FooterSheets::credits))));
    }

    private void resize(int step) {
        options.size().set(Settings.clampFontSize(options.size().get() + step));
    }

    private <E extends Enum<E>> JComponent choices(
            Phrase caption, Property<E> option, E[] values, Function<E, String> words) {
        List<JComponent> parts = new ArrayList<>(List.of(label(scene.caption(caption))));
        for (E value : values) {
            String html = value == option.get() ? "<b>✓ " + words.apply(value) + "</b>" : words.apply(value);
            parts.add(button(caption.word() + " " + value, html, () -> option.set(value)));
        }
        return WrappingPanel.row(GAP, parts);
    }

    private JComponent sheet(String heading, JComponent... rows) {
        WrappingPanel sheet = WrappingPanel.pane(colourPair);
        RichLabel title = label(heading);
        title.setName("Sheet");
        sheet.add(title);
        Arrays.stream(rows).forEach(sheet::add);
        Command.bind(sheet, "ESCAPE", this::close);
        return sheet;
    }

    private static JComponent row(JComponent... parts) {
        return WrappingPanel.row(GAP, List.of(parts));
    }

    private RichLabel label(String html) {
        return new RichLabel(html, textStyle, colourPair);
    }

    private JComponent button(Phrase phrase, Runnable work) {
        return button(phrase.word(), scene.caption(phrase), work);
    }

    private JComponent button(String name, String html, Runnable work) {
        ColourScheme.ColourPair colours = textStyle
                .scheme()
                .colourPair(
                        ColourArea.SAVE_BUTTON,
                        ColourArea.SAVE_BUTTON_TEXT,
                        ColorFunctions.mix(colourPair.text(), colourPair.background(), 0.08f),
                        colourPair.text());
        GameButton button = new GameButton(html, textStyle, colours);
        button.setName(name);
        button.addActionListener(event -> work.run());
        return button;
    }
}
