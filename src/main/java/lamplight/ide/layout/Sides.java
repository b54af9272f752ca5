package lamplight.ide.layout;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;

/** The editor and the five sides around it, with dividers between those that are in view. */
final class Sides {
    private static final Dimension SMALLEST_EDITOR = new Dimension(260, 140);

    /** There is room for the tabs and for three rows. */
    private static final Dimension SMALLEST_SIDE = new Dimension(170, 118);

    private final Map<Place, PanelGroup> groups;
    private final JComponent editors;

    /** Each comes after those inside it. */
    private final List<Split> splits;

    Sides(JComponent editors, Map<Place, PanelGroup> groups, LayoutSettings settings) {
        this.editors = editors;
        this.groups = groups;
        editors.setMinimumSize(UIScale.scale(SMALLEST_EDITOR));
        groups.values().forEach(group -> group.setMinimumSize(UIScale.scale(SMALLEST_SIDE)));
        Split left = Split.stacked(at(Place.LEFT), at(Place.LOWER_LEFT), settings.proportionOf(Divider.WITHIN_LEFT));
        Split middle = Split.stacked(editors, at(Place.BOTTOM), settings.proportionOf(Divider.BOTTOM));
        Split right =
                Split.stacked(at(Place.RIGHT), at(Place.LOWER_RIGHT), settings.proportionOf(Divider.WITHIN_RIGHT));
        Split rest = Split.beside(left, middle, settings.proportionOf(Divider.LEFT));
        // The room of a hidden right side goes to the editor alone.
        rest.measureAgainst(() ->
                right.isVisible() ? 1 : settings.proportionOf(Divider.RIGHT).get());
        splits = List.of(left, middle, right, rest, Split.beside(rest, right, settings.proportionOf(Divider.RIGHT)));
    }

    JComponent whole() {
        return splits.get(splits.size() - 1);
    }

    PanelGroup at(Place side) {
        return requireNonNull(groups.get(side));
    }

    /** Shows the sides that have a panel in view, or else only the part that is to fill the window. */
    void show(Arrangement arrangement, Optional<JComponent> maximised) {
        editors.setVisible(maximised.map(editors::equals).orElse(true));
        groups.forEach(
                (side, group) -> group.setVisible(arrangement.shownAt(side).isPresent()
                        && maximised.map(group::equals).orElse(true)));
        splits.forEach(Split::followParts);
    }
}
