package lamplight.ide.layout;

import static java.util.Objects.requireNonNull;

import java.awt.Component;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import lamplight.ide.ui.Widgets;

/** What each panel shows, and the count on its tab, wherever it is. */
final class PanelContents {
    private final Map<PanelId, JComponent> components = new EnumMap<>(PanelId.class);
    private final Map<PanelId, Long> counts = new EnumMap<>(PanelId.class);

    void add(PanelId panel, JComponent component) {
        components.put(panel, Widgets.named(component, panel.title()));
    }

    boolean isComplete() {
        return components.size() == PanelId.values().length;
    }

    JComponent componentOf(PanelId panel) {
        return requireNonNull(components.get(panel));
    }

    Optional<PanelId> holding(Component inside) {
        return components.keySet().stream()
                .filter(panel -> SwingUtilities.isDescendingFrom(inside, componentOf(panel)))
                .findFirst();
    }

    /** Returns whether the count has changed. */
    boolean setCount(PanelId panel, long count) {
        return !Long.valueOf(count).equals(counts.put(panel, count));
    }

    String titleOf(PanelId panel) {
        long count = counts.getOrDefault(panel, 0L);
        return panel.title() + (count == 0 ? "" : "  " + count);
    }
}
