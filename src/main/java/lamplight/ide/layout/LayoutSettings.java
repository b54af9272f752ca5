package lamplight.ide.layout;

import static java.util.Objects.requireNonNull;

import java.awt.Rectangle;
import java.util.Map;
import java.util.function.UnaryOperator;
import lamplight.tasks.Property;

/**
 * All that is kept of how the author has laid the panels out.
 *
 * @param windows where each panel's own window was left, which is empty if it has never had one
 */
public record LayoutSettings(
        Property<Arrangement> arrangement,
        Map<Divider, Property<Double>> dividers,
        Map<PanelId, Property<Rectangle>> windows) {
    Property<Double> proportionOf(Divider divider) {
        return requireNonNull(dividers.get(divider));
    }

    Property<Rectangle> windowOf(PanelId panel) {
        return requireNonNull(windows.get(panel));
    }

    void change(UnaryOperator<Arrangement> change) {
        arrangement.set(change.apply(arrangement.get()));
    }
}
