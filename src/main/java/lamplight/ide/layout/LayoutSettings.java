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

    /** The bottom and the left are usually too small to play in, and the bottom to read a map in. */
    void makeRoomFor(PanelId panel, Place place) {
        if (place == Place.BOTTOM && (panel == PanelId.PLAY || panel == PanelId.MAP || panel == PanelId.PUZZLES)) {
            Property<Double> editor = proportionOf(Divider.BOTTOM);
            editor.set(Math.min(editor.get(), 0.45));
        } else if ((place == Place.LEFT || place == Place.LOWER_LEFT) && panel == PanelId.PLAY) {
            Property<Double> left = proportionOf(Divider.LEFT);
            left.set(Math.max(left.get(), 0.5));
        }
    }
}
