package lamplight.ide.layout;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.event.HierarchyEvent;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import lamplight.ide.ui.Widgets;
import lamplight.tasks.Signal;

/** Puts the editor and the panels where the arrangement says, and brings them into view. */
public final class Workbench extends JPanel {
    private final JComponent editors;
    private final LayoutSettings settings;
    private final PanelContents contents = new PanelContents();
    private final Sides sides;
    private final PanelWindows windows = new PanelWindows(this::newWindow);
    private final Signal<JFrame> newWindows = new Signal<>();
    private final Signal<Workbench> focusReturns = new Signal<>();
    private Arrangement arranged;
    private Optional<JComponent> maximised = Optional.empty();

    public Workbench(JComponent editors, LayoutSettings settings) {
        super(new BorderLayout());
        this.editors = editors;
        this.settings = settings;
        arranged = settings.arrangement().get();
        Map<Place, PanelGroup> groups = new EnumMap<>(Place.class);
        Place.SIDES.forEach(side -> groups.put(side, newGroup(side.title() + " panels")));
        sides = new Sides(editors, groups, settings);
        add(sides.whole());
        settings.arrangement().onChange(this::rearrange);
        // The panels' own windows come and go with the workbench, which the welcome page replaces.
        addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                SwingUtilities.invokeLater(() -> windows.withoutTakingFocus(this::arrange));
            }
        });
    }

    private PanelGroup newGroup(String name) {
        PanelGroup group =
                new PanelGroup(name, settings, this::move, panel -> toggleMaximised(contents.componentOf(panel)));
        TabDrag.install(group, this, settings, this::move);
        return group;
    }

    public void add(PanelId panel, JComponent component) {
        contents.add(panel, component);
        arrange();
    }

    /** Puts a number after a panel's title, unless it is 0. */
    public void showCount(JComponent component, long count) {
        contents.holding(component)
                .filter(panel -> contents.setCount(panel, count))
                .flatMap(this::groupOf)
                .ifPresent(group -> group.showTitles(contents));
    }

    /** The keyboard follows a panel that is moved, and goes back to the editor from one that is hidden. */
    private void rearrange() {
        Optional<PanelId> focused = focusedPanel();
        Arrangement before = arranged;
        arranged = settings.arrangement().get();
        if (!arranged.places().equals(before.places()) || !isStillShown(maximised)) {
            maximised = Optional.empty();
        }
        arrange();
        focused.ifPresent(panel -> {
            if (!groupOf(panel).filter(Component::isShowing).isPresent()) {
                focusReturns.send(this);
            } else if (arranged.placeOf(panel) != before.placeOf(panel)) {
                focusLater(panel);
            }
        });
    }

    private boolean isStillShown(Optional<JComponent> part) {
        return part.equals(Optional.of(editors))
                || Place.SIDES.stream()
                        .anyMatch(side -> part.equals(Optional.of(sides.at(side)))
                                && arranged.shownAt(side).isPresent());
    }

    private void arrange() {
        if (!contents.isComplete()) {
            return;
        }
        Place.SIDES.forEach(side -> sides.at(side).keepOnly(arranged.panelsAt(side)));
        List<PanelId> inWindows = arranged.panelsAt(Place.WINDOW);
        windows.keepOnly(inWindows);
        Place.SIDES.forEach(side -> sides.at(side).fill(arranged.panelsAt(side), arranged.shownAt(side), contents));
        sides.show(arranged, maximised);
        if (isDisplayable()) {
            inWindows.forEach(
                    panel -> windows.show(panel, isShowing() && arranged.shown().contains(panel), contents));
        }
    }

    private PanelWindow newWindow(PanelId panel) {
        PanelWindow window = new PanelWindow(
                panel, newGroup(panel.title() + " window"), settings, SwingUtilities.getWindowAncestor(this));
        newWindows.send(window);
        return window;
    }

    @Override
    public void removeNotify() {
        super.removeNotify();
        windows.keepOnly(List.of());
    }

    private Optional<PanelGroup> groupOf(PanelId panel) {
        return Optional.ofNullable(
                (PanelGroup) SwingUtilities.getAncestorOfClass(PanelGroup.class, contents.componentOf(panel)));
    }

    private Optional<PanelId> focusedPanel() {
        return arranged.shown().stream()
                .filter(panel -> groupOf(panel).filter(Widgets::holdsFocus).isPresent())
                .findFirst();
    }

    /** Brings a panel, or the editor, into view. */
    public void reveal(JComponent component) {
        Optional<PanelId> panel = contents.holding(component);
        boolean hasWindow =
                panel.filter(each -> arranged.placeOf(each) == Place.WINDOW).isPresent();
        if (!hasWindow
                && maximised
                        .filter(part -> !SwingUtilities.isDescendingFrom(component, part))
                        .isPresent()) {
            maximise(Optional.empty());
        }
        panel.ifPresent(each -> settings.change(now -> now.show(each)));
    }

    /** The same, if the panel's side is in view and is not where the author is working. */
    public void revealIfThereIsRoom(JComponent component) {
        if (contents.holding(component)
                .flatMap(this::groupOf)
                .filter(group -> group.isShowing() && !Widgets.holdsFocus(group))
                .isPresent()) {
            reveal(component);
        }
    }

    /** Brings a panel into view, and moves the keyboard into it. */
    public void focus(PanelId panel) {
        reveal(contents.componentOf(panel));
        focusLater(panel);
    }

    /** The keyboard goes with the panel. */
    void move(PanelId panel, Place place) {
        settings.makeRoomFor(panel, place);
        settings.change(now -> now.move(panel, place));
        focus(panel);
    }

    private void focusLater(PanelId panel) {
        SwingUtilities.invokeLater(
                () -> groupOf(panel).filter(Component::isShowing).ifPresent(PanelGroup::takeFocus));
    }

    /** Whether a panel is in view, and a component is in it or is its tab. */
    boolean isWorkedIn(PanelId panel, Component component) {
        return arranged.shown().contains(panel)
                && groupOf(panel)
                        .filter(group -> SwingUtilities.isDescendingFrom(component, group))
                        .isPresent();
    }

    /** Lets the part that holds a component fill the window, or brings the others back. */
    public void toggleMaximised(Component inside) {
        if (SwingUtilities.getWindowAncestor(inside) instanceof PanelWindow window) {
            window.toggleMaximised();
        } else if (maximised.isPresent()) {
            maximise(Optional.empty());
        } else {
            maximise(Optional.of(Place.SIDES.stream()
                    .<JComponent>map(sides::at)
                    .filter(group -> SwingUtilities.isDescendingFrom(inside, group))
                    .findFirst()
                    .orElse(editors)));
        }
    }

    boolean isMaximised() {
        return maximised.isPresent();
    }

    void maximise(Optional<JComponent> part) {
        maximised = part;
        sides.show(arranged, maximised);
        // Left to itself, the keyboard would go from a hidden panel to the toolbar.
        part.filter(kept -> !Widgets.holdsFocus(kept)).ifPresent(kept -> {
            if (kept instanceof PanelGroup group) {
                focusLater(group.front());
            } else {
                focusReturns.send(this);
            }
        });
    }

    /** Each window that is made for a panel, before it is shown. */
    public Signal<JFrame> newWindows() {
        return newWindows;
    }

    /** Each time that the keyboard is to go back to the editor. */
    public Signal<Workbench> focusReturns() {
        return focusReturns;
    }
}
