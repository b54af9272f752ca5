package lamplight.ide.play;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.util.HashMap;
import java.util.Map;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import lamplight.ide.ui.Look;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Property;
import lamplight.language.Language;

/** Shows the running game in its language's view. */
public final class PlayPanel extends JPanel {
    private final PlayController controller;
    private final Map<Language, PlayView.Factory> factories;
    private final Map<Language, PlayView> views = new HashMap<>();
    private final Property<Integer> fontSize;
    private final JPanel stage = new JPanel(new BorderLayout());
    private final Placeholder placeholder = new Placeholder(stage);

    public PlayPanel(PlayController controller, Map<Language, PlayView.Factory> factories, Property<Integer> fontSize) {
        super(new BorderLayout());
        this.controller = controller;
        this.factories = factories;
        this.fontSize = fontSize;
        add(placeholder);
        placeholder.showAdvice(
                "Play your game here",
                "Press Run (F5) to play the text as it stands in the editor. There is no need to save first.");
        controller.play().watch(play -> play.ifPresent(this::show));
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
        controller.play().get().map(this::viewFor).ifPresent(PlayView::takeFocus);
    }

    private PlayView viewFor(Play play) {
        return views.computeIfAbsent(play.built().document().language(), language -> {
            PlayView view = requireNonNull(factories.get(language)).create(controller);
            fontSize.watch(size -> view.useFont(Look.font(Look.TEXT_FONT, size)));
            return view;
        });
    }
}
