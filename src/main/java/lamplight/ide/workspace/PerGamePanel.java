package lamplight.ide.workspace;

import java.awt.BorderLayout;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import lamplight.ide.layout.KeyboardTarget;
import lamplight.ide.layout.PanelTab;
import lamplight.ide.layout.Workbench;
import lamplight.ide.ui.Listeners;
import lamplight.project.GameProject;
import lamplight.tasks.Property;

/** Shows the active game's own panel of some kind. Each game's is made when first shown or asked for, and kept until it closes. */
public final class PerGamePanel<P extends JComponent> extends JPanel implements KeyboardTarget {
    /** Makes one game's panel. */
    public interface Factory<P> {
        P create(GameProject game, PanelTab tab);
    }

    private final Workspace workspace;
    private final Workbench workbench;
    private final Factory<P> factory;
    private final Map<GameProject, P> panels = new HashMap<>();
    private final Map<GameProject, Long> counts = new HashMap<>();

    /** The games whose panels were out of the window when the theme changed. */
    private final Set<GameProject> inOldTheme = new HashSet<>();

    public PerGamePanel(Workspace workspace, Workbench workbench, Factory<P> factory) {
        super(new BorderLayout());
        this.workspace = workspace;
        this.workbench = workbench;
        this.factory = factory;
        addPropertyChangeListener("UI", event -> inOldTheme.addAll(panels.keySet()));
        workspace.activeGame().onChange(this::showActive);
        Listeners.onShow(this, this::showActive);
        workspace.games().closed().listen(game -> {
            panels.remove(game);
            counts.remove(game);
            inOldTheme.remove(game);
        });
    }

    public P of(GameProject game) {
        P panel = panels.get(game);
        if (panel == null) {
            panel = factory.create(game, new Tab(game));
            panels.put(game, panel);
        }
        return panel;
    }

    /** For a panel with something to do while it is out of view, such as keeping the count on its tab. */
    public <T> void alsoMakeWhen(Function<GameProject, Property<T>> property, Predicate<T> isNeeded) {
        workspace
                .games()
                .opened()
                .listen(game -> property.apply(game).watch(value -> {
                    if (isNeeded.test(value)) {
                        of(game);
                    }
                }));
    }

    /** The active game's, if it has been made. */
    public Optional<P> active() {
        return workspace.activeGame().get().map(panels::get);
    }

    @Override
    public boolean takeFocus() {
        return active().filter(panel -> panel instanceof KeyboardTarget target && target.takeFocus())
                .isPresent();
    }

    private void showActive() {
        Optional<GameProject> game = workspace.activeGame().get();
        Optional<P> panel = isShowing() ? game.map(this::of) : active();
        game.ifPresent(each -> workbench.showCount(this, counts.getOrDefault(each, 0L)));
        if (panel.filter(this::isAncestorOf).isPresent()) {
            return;
        }
        removeAll();
        panel.ifPresent(shown -> {
            if (inOldTheme.remove(game.orElseThrow())) {
                SwingUtilities.updateComponentTreeUI(shown);
            }
            add(shown);
        });
        revalidate();
        repaint();
    }

    private final class Tab implements PanelTab {
        private final GameProject game;

        Tab(GameProject game) {
            this.game = game;
        }

        private boolean isActive() {
            return workspace.activeGame().get().equals(Optional.of(game));
        }

        @Override
        public void reveal() {
            if (isActive()) {
                workbench.reveal(PerGamePanel.this);
            }
        }

        @Override
        public void revealIfThereIsRoom() {
            if (isActive()) {
                workbench.revealIfThereIsRoom(PerGamePanel.this);
            }
        }

        @Override
        public void showCount(long count) {
            counts.put(game, count);
            if (isActive()) {
                workbench.showCount(PerGamePanel.this, count);
            }
        }

        @Override
        public void toggleMaximised() {
            workbench.toggleMaximised(PerGamePanel.this);
        }
    }
}
