package lamplight.ide.window;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import lamplight.ide.ui.Property;
import lamplight.ide.ui.Widgets;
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

    public Workbench(JComponent editors, Dividers dividers) {
        super(new BorderLayout());
        Dimension smallest = UIScale.scale(new Dimension(SMALLEST_REGION, SMALLEST_REGION));
        for (Region region : Region.values()) {
            JTabbedPane tabs = new JTabbedPane(JTabbedPane.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);
            Widgets.named(
                    tabs,
                    Wording.capitalise(region.name().toLowerCase(Locale.ROOT).replace('_', ' ')) + " panels");
            tabs.setVisible(false);
            tabs.setMinimumSize(smallest);
            regions.put(region, tabs);
        }
        editors.setMinimumSize(smallest);
        Split top = new Split(JSplitPane.HORIZONTAL_SPLIT, tabs(Region.LEFT), editors, dividers.outline());
        Split left = new Split(JSplitPane.VERTICAL_SPLIT, top, tabs(Region.BOTTOM), dividers.bottom());
        Split right = new Split(
                JSplitPane.VERTICAL_SPLIT, tabs(Region.UPPER_RIGHT), tabs(Region.LOWER_RIGHT), dividers.play());
        add(new Split(JSplitPane.HORIZONTAL_SPLIT, left, right, dividers.right()));
    }

    private JTabbedPane tabs(Region region) {
        return requireNonNull(regions.get(region));
    }

    public void add(Region region, String title, JComponent panel) {
        tabs(region).addTab(title, Widgets.named(panel, title));
        tabs(region).setVisible(true);
    }

    /** Brings a panel's tab to the front. */
    public void reveal(JComponent panel) {
        regions.values().stream()
                .filter(tabs -> tabs.indexOfComponent(panel) >= 0)
                .forEach(tabs -> tabs.setSelectedComponent(panel));
    }

    /** Brings a panel to the front, and moves the keyboard into it. */
    public void focus(JComponent panel) {
        reveal(panel);
        SwingUtilities.invokeLater(panel::transferFocus);
    }
}
