package lamplight.ide.play;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import lamplight.ide.ui.Look;
import lamplight.ide.ui.Placeholder;
import lamplight.language.Language;

/** Shows the running game in its language's view. */
public final class PlayPanel extends JPanel {
    private final PlayContext context;
    private final Map<Language, PlayView.Factory> factories;
    private final Map<Language, PlayView> views = new HashMap<>();
    private final JPanel stage = new JPanel(new BorderLayout());
    private final Placeholder placeholder;

    public PlayPanel(PlayContext context, LiveReplay live, Map<Language, PlayView.Factory> factories) {
        super(new BorderLayout());
        this.context = context;
        this.factories = factories;
        JPanel content = new JPanel(new BorderLayout());
        content.add(stage);
        content.add(
                new TimelineBar(
                        context,
                        live,
                        turn -> view().ifPresent(view -> view.transcript().reveal(turn))),
                BorderLayout.SOUTH);
        placeholder = new Placeholder(content);
        add(placeholder);
        placeholder.showAdvice(
                "Play your game here",
                "Press Run (F5) to play the text as it stands in the editor. There is no need to save first.");
        context.controller().play().watch(play -> play.ifPresent(this::show));
    }

    private void show(Play play) {
        PlayView view = viewFor(play);
        if (view.component().getParent() == null) {
            stage.removeAll();
            stage.add(view.component());
            SwingUtilities.updateComponentTreeUI(stage);
        }
        placeholder.showContent();
        view.show(play);
    }

    public void takeFocus() {
        view().ifPresent(PlayView::takeFocus);
    }

    private Optional<PlayView> view() {
        return context.controller().play().get().map(this::viewFor);
    }

    private PlayView viewFor(Play play) {
        return views.computeIfAbsent(play.built().document().language(), language -> {
            PlayView view = requireNonNull(factories.get(language)).create(context);
            context.shell().settings().playFontSize.watch(size -> view.useFont(Look.font(Look.TEXT_FONT, size)));
            return view;
        });
    }
}
