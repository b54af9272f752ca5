package lamplight.ide.layout;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTabbedPane;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.Widgets;
import net.miginfocom.swing.MigLayout;

/** The tabs of the panels in one place, with the buttons that move and hide the one in front. */
final class PanelGroup extends JTabbedPane {
    private final LayoutSettings settings;
    private final BiConsumer<PanelId, Place> mover;
    private List<PanelId> tabs = List.of();
    private boolean filling;

    PanelGroup(String name, LayoutSettings settings, BiConsumer<PanelId, Place> mover, Consumer<PanelId> maximise) {
        super(TOP, SCROLL_TAB_LAYOUT);
        this.settings = settings;
        this.mover = mover;
        Widgets.styled(Widgets.named(this, name), "panels");
        putClientProperty(FlatClientProperties.TABBED_PANE_TRAILING_COMPONENT, buttons());
        addChangeListener(event -> {
            if (!filling) {
                settings.change(now -> now.show(front()));
            }
        });
        Listeners.onPress(this, event -> {
            if (event.getClickCount() == 2) {
                tabAt(event.getPoint()).ifPresent(maximise);
            }
        });
        Listeners.onContextMenu(
                this, point -> tabAt(point).ifPresent(panel -> menuOf(panel).show(this, point.x, point.y)));
    }

    private JComponent buttons() {
        JPanel buttons = new JPanel(new MigLayout("insets 0 0 0 3, gap 0, align right center, novisualpadding"));
        buttons.setOpaque(false);
        Command move = new Command(
                "Move this panel",
                () -> menuOf(front()).show(buttons, buttons.getWidth() - UIScale.scale(52), buttons.getHeight()));
        Command hide = new Command("Hide this panel", () -> settings.change(now -> now.hide(front())));
        for (Command command : List.of(move.icon(Icons.MORE), hide.icon(Icons.MINUS))) {
            JButton button = Widgets.iconButton(command);
            // The View menu has both for the keyboard, which would otherwise stop at them in every panel.
            button.setFocusable(false);
            buttons.add(button);
        }
        return buttons;
    }

    private JPopupMenu menuOf(PanelId panel) {
        Arrangement arrangement = settings.arrangement().get();
        List<Command> moves = Arrays.stream(Place.values())
                .map(place -> new Command("Move to " + place.title(), () -> mover.accept(panel, place))
                        .availableWhen(() -> arrangement.placeOf(panel) != place))
                .toList();
        Command hide =
                new Command("Hide", () -> settings.change(now -> now.show(panel).hide(panel)));
        return Menus.popup(moves, List.of(hide));
    }

    PanelId front() {
        return tabs.get(getSelectedIndex());
    }

    Optional<PanelId> tabAt(Point point) {
        int index = indexAtLocation(point.x, point.y);
        return index < 0 ? Optional.empty() : Optional.of(tabs.get(index));
    }

    /** Gives up the panels that it is not to have, so that another group can take them. */
    void keepOnly(List<PanelId> wanted) {
        filling = true;
        for (int index = tabs.size() - 1; index >= 0; index--) {
            if (!wanted.contains(tabs.get(index))) {
                removeTabAt(index);
            }
        }
        tabs = tabs.stream().filter(wanted::contains).toList();
        filling = false;
    }

    /** Takes the panels that it lacks. Those that it has are left in place, and so keep the keyboard. */
    void fill(List<PanelId> wanted, Optional<PanelId> front, PanelContents contents) {
        filling = true;
        for (int index = 0; index < wanted.size(); index++) {
            PanelId panel = wanted.get(index);
            if (!tabs.contains(panel)) {
                insertTab("", null, contents.componentOf(panel), null, index);
            }
        }
        tabs = wanted;
        showTitles(contents);
        front.ifPresent(panel -> setSelectedIndex(tabs.indexOf(panel)));
        filling = false;
    }

    void showTitles(PanelContents contents) {
        for (int index = 0; index < tabs.size(); index++) {
            setTitleAt(index, contents.titleOf(tabs.get(index)));
        }
    }

    /** A panel with nothing to type in leaves the keyboard on its tab, so that its key can still hide it. */
    void takeFocus() {
        Component panel = getSelectedComponent();
        if (!(panel instanceof KeyboardTarget target && target.takeFocus())) {
            Component first = getFocusCycleRootAncestor()
                    .getFocusTraversalPolicy()
                    .getComponentAfter(getFocusCycleRootAncestor(), this);
            (first != null && isAncestorOf(first) ? first : this).requestFocusInWindow();
        }
        Widgets.raiseWindowOf(this);
    }
}
