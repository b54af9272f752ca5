package lamplight.ide.play.gruescript;

import java.awt.Component;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import lamplight.gruescript.engine.ButtonScene;
import lamplight.gruescript.engine.GruescriptGame;
import lamplight.gruescript.engine.Header;
import lamplight.gruescript.syntax.ColourArea;
import lamplight.ide.play.GameOverBar;
import lamplight.ide.play.PlayContext;
import lamplight.ide.play.PlayView;
import lamplight.ide.play.TranscriptPane;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.Theme;
import lamplight.language.play.Output;
import lamplight.project.play.Play;
import lamplight.tasks.Property;

/** A Gruescript game, played with its buttons. */
public final class GruescriptPlayView implements PlayView {
    /** How much smaller the panes are set when they would crowd the story out. */
    private static final float COMPACT = 0.85f;

    private final PlayContext context;
    private final DisplayOptions options;
    private final Pictures pictures;
    private final TranscriptPane transcript;
    private final GameLayout page;
    private final ButtonKeys keys;
    private final Property<Optional<FooterSheets.Sheet>> sheet = new Property<>(Optional.empty());
    private Optional<Play> play = Optional.empty();
    private TextStyle textStyle;
    private boolean landscape;
    private boolean compact;

    public GruescriptPlayView(PlayContext context) {
        this.context = context;
        options = DisplayOptions.of(context.settings());
        pictures = new Pictures(context.game(), this::restyle);
        textStyle = new TextStyle(new ColourScheme(Map.of()), options.font(), pictures);
        transcript = new TranscriptPane(
                new GruescriptTurnFormatter(
                        () -> textStyle,
                        this::isShown,
                        () -> sheets(play.orElseThrow()).instructionsButton()),
                context);
        page = new GameLayout(transcript);
        keys = new ButtonKeys(page);
        options.onChange(this::restyle).forEach(context.game()::untilClosed);
        sheet.onChange(() -> {
            draw();
            takeFocus();
        });
        Listeners.onResize(page, () -> {
            if (pictures.fitTo(page.columnWidth()) || landscape != page.isLandscape()) {
                restyle();
            } else if (sheet.get().isEmpty() && (compact || page.isCrowded())) {
                draw();
            }
        });
        Theme.paintWith(page, this::restyle);
    }

    private boolean isShown(Output.Role role) {
        return switch (role) {
            case ROOM -> options.roomInScroller().get().applies(landscape);
            case THINGS_IN_ROOM -> options.thingsInScroller().get().applies(landscape);
            default -> true;
        };
    }

    @Override
    public void show(Play next) {
        boolean sameGame = play.filter(
                        last -> last.built().game().equals(next.built().game()))
                .isPresent();
        if (!sameGame && next.arrival() != Play.Arrival.REPLAYED) {
            pictures.startAfresh();
            transcript.forget();
        }
        play = Optional.of(next);
        if (!ColourScheme.of(headerOf(next)).equals(textStyle.scheme())) {
            restyle();
        } else if (sheet.get().isPresent() && next.arrival() != Play.Arrival.REPLAYED) {
            sheet.set(Optional.empty());
        } else {
            draw();
        }
    }

    private static Header headerOf(Play play) {
        return ((GruescriptGame) play.built().game()).header();
    }

    private FooterSheets sheets(Play now) {
        return new FooterSheets(
                (ButtonScene) now.timeline().scene(), headerOf(now), textStyle, context, options, sheet);
    }

    private void restyle() {
        landscape = page.isLandscape();
        textStyle = new TextStyle(
                play.map(now -> ColourScheme.of(headerOf(now))).orElse(textStyle.scheme()), options.font(), pictures);
        transcript.setFont(textStyle.font());
        transcript.setBackground(textStyle.scheme().main().background());
        transcript.forget();
        draw();
    }

    private void draw() {
        if (play.isEmpty()) {
            return;
        }
        Play now = play.get();
        ButtonScene scene = (ButtonScene) now.timeline().scene();
        Optional<String> focused = keys.focused().map(Component::getName);
        if (focused.isPresent()) {
            // Otherwise the focus would leave the panel with the button that has it.
            page.requestFocusInWindow();
        }
        FooterSheets sheets = sheets(now);
        fill(page.status, List.of(statusBar(scene)));
        fill(page.footer, List.of(sheets.footer()));
        fill(
                page.panes,
                sheet.get().map(open -> List.of(open.make(sheets))).orElseGet(() -> panesOf(now, scene, textStyle)));
        compact = sheet.get().isEmpty() && page.isCrowded();
        if (compact) {
            fill(page.panes, panesOf(now, scene, textStyle.scaled(COMPACT)));
        }
        ColourScheme scheme = textStyle.scheme();
        page.paintBehind(
                scheme.colour(ColourArea.PAGE_BACKGROUND, Palette.LINE.color()),
                scheme.main().background(),
                page.panes.getComponent(page.panes.getComponentCount() - 1).getBackground());
        page.doLayout();
        page.validate();
        page.repaint();
        transcript.show(now, Integer.MAX_VALUE);
        focused.ifPresent(this::focus);
    }

    private List<JComponent> panesOf(Play now, ButtonScene scene, TextStyle style) {
        return now.timeline().isOver()
                ? List.of(new GameOverBar(context.controller()))
                : new ScenePanes(scene, style, context).all();
    }

    private void fill(WrappingPanel flow, List<JComponent> parts) {
        flow.removeAll();
        parts.forEach(flow::add);
        keys.adopt(flow);
        flow.revalidate();
    }

    private JComponent statusBar(ButtonScene scene) {
        ColourScheme.ColourPair colourPair =
                textStyle.scheme().pane(ColourArea.STATUSBAR_BACKGROUND, ColourArea.STATUSBAR_TEXT, Palette.PANEL);
        return new StatusLine(
                new RichLabel("<b>" + scene.statusLeft(), textStyle, colourPair),
                new RichLabel(scene.statusRight(), textStyle, colourPair),
                colourPair.background());
    }

    /** Keeps the focus on the same command, so that Enter repeats it, or else puts it on the first. */
    private void focus(String name) {
        List<JComponent> controls = new ArrayList<>(ButtonKeys.controlsIn(page));
        controls.stream()
                .filter(control -> name.equals(control.getName()))
                .findFirst()
                .or(() -> controls.stream().findFirst())
                .ifPresent(JComponent::requestFocusInWindow);
    }

    @Override
    public void takeFocus() {
        focus("");
    }

    @Override
    public void useFont(Font font) {
        restyle();
    }

    @Override
    public JComponent component() {
        return page;
    }

    @Override
    public TranscriptPane transcript() {
        return transcript;
    }
}
