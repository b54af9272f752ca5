package lamplight.ide.layout;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import lamplight.ide.ui.Widgets;
import lamplight.tasks.Property;
import lamplight.text.Wording;

/** The editor, and the regions of tabbed panels around it. */
public final class Workbench extends JPanel {
    public enum Region {
        LEFT,
        BOTTOM,
        UPPER_RIGHT,
        LOWER_RIGHT
    }

    /** Where the dividers are, each as a proportion of the space that it divides. */
    public record Dividers(
            Property<Double> outline, Property<Double> bottom, Property<Double> play, Property<Double> right) {}

    private static final int SMALLEST_REGION = 80;

    private final Map<Region, JTabbedPane> regions = new EnumMap<>(Region.class);
    private final Map<Component, Integer> numbers = new HashMap<>();
    private final JComponent editors;
    private final List<Split> splits;
    private Optional<JComponent> maximised = Optional.empty();

    public Workbench(JComponent editors, Dividers dividers) {
        super(new BorderLayout());
        this.editors = editors;
        Dimension smallest = UIScale.scale(new Dimension(SMALLEST_REGION, SMALLEST_REGION));
        for (Region region : Region.values()) {
            JTabbedPane tabs = new JTabbedPane(JTabbedPane.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);
            Widgets.named(
                    tabs,
                    Wording.capitalise(region.name().toLowerCase(Locale.ROOT).replace('_', ' ')) + " panels");
            tabs.setMinimumSize(smallest);
            Widgets.onPress(tabs, event -> {
                if (event.getClickCount() == 2 && tabs.indexAtLocation(event.getX(), event.getY()) >= 0) {
                    toggleMaximised(tabs);
                }
            });
            regions.put(region, tabs);
        }
        editors.setMinimumSize(smallest);
        Split top = new Split(JSplitPane.HORIZONTAL_SPLIT, tabs(Region.LEFT), editors, dividers.outline());
        Split left = new Split(JSplitPane.VERTICAL_SPLIT, top, tabs(Region.BOTTOM), dividers.bottom());
        Split right = new Split(
                JSplitPane.VERTICAL_SPLIT, tabs(Region.UPPER_RIGHT), tabs(Region.LOWER_RIGHT), dividers.play());
        Split whole = new Split(JSplitPane.HORIZONTAL_SPLIT, left, right, dividers.right());
        splits = List.of(top, left, right, whole);
        add(whole);
    }

    private JTabbedPane tabs(Region region) {
        return requireNonNull(regions.get(region));
    }

    /** A region's panels go in the order of their numbers. */
    public void add(Region region, String title, JComponent panel, int number) {
        numbers.put(panel, number);
        JTabbedPane tabs = tabs(region);
        int position = (int) IntStream.range(0, tabs.getTabCount())
                .filter(index -> numbers.getOrDefault(tabs.getComponentAt(index), 0) < number)
                .count();
        tabs.insertTab(title, null, Widgets.named(panel, title), null, position);
        tabs.setSelectedIndex(0);
    }

    /** Puts a number after a panel's title, unless it is 0. */
    public void showCount(JComponent panel, long count) {
        tabsOf(panel)
                .ifPresent(tabs -> tabs.setTitleAt(
                        tabs.indexOfComponent(panel), panel.getName() + (count == 0 ? "" : "  " + count)));
    }

    private Optional<JTabbedPane> tabsOf(JComponent panel) {
        return regions.values().stream()
                .filter(tabs -> tabs.indexOfComponent(panel) >= 0)
                .findFirst();
    }

    /** Brings a panel, or the editor, into view. */
    public void reveal(JComponent panel) {
        if (maximised
                .filter(part -> !SwingUtilities.isDescendingFrom(panel, part))
                .isPresent()) {
            maximise(Optional.empty());
        }
        tabsOf(panel).ifPresent(tabs -> tabs.setSelectedComponent(panel));
    }

    /** Brings a panel to the front, and moves the keyboard into it. */
    public void focus(JComponent panel) {
        reveal(panel);
        SwingUtilities.invokeLater(panel::transferFocus);
    }

    /** Lets the region that holds a component fill the window, or brings the others back. */
    public void toggleMaximised(JComponent inside) {
        maximise(
                maximised.isPresent()
                        ? Optional.empty()
                        : parts().filter(part -> SwingUtilities.isDescendingFrom(inside, part))
                                .findFirst());
    }

    /** The same for the region that has the keyboard. */
    public void toggleMaximised() {
        toggleMaximised(parts().filter(Widgets::holdsFocus).findFirst().orElse(editors));
    }

    public boolean isMaximised() {
        return maximised.isPresent();
    }

    private Stream<JComponent> parts() {
        return Stream.concat(regions.values().stream(), Stream.of(editors));
    }

    private void maximise(Optional<JComponent> part) {
        maximised = part;
        Stream.concat(parts(), splits.stream())
                .forEach(each -> each.setVisible(part.map(kept -> SwingUtilities.isDescendingFrom(kept, each))
                        .orElse(true)));
        splits.forEach(Split::revalidate);
        // Left to itself, the keyboard would go from a hidden panel to the toolbar.
        part.filter(kept -> !Widgets.holdsFocus(kept))
                .ifPresent(kept -> SwingUtilities.invokeLater(kept::transferFocus));
    }
}
