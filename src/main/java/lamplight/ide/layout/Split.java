package lamplight.ide.layout;

import java.awt.Component;
import java.awt.Dimension;
import java.util.function.DoubleSupplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JSplitPane;
import javax.swing.UIManager;
import lamplight.tasks.Property;

/** A split that keeps its proportion as the window is resized, as far as that leaves each part its smallest size. */
final class Split extends JSplitPane {
    private final Property<Double> proportion;
    private DoubleSupplier share = () -> 1;
    private boolean placing;

    private Split(int orientation, JComponent first, JComponent second, Property<Double> proportion) {
        super(orientation, true, first, second);
        this.proportion = proportion;
        setBorder(BorderFactory.createEmptyBorder());
        proportion.onChange(this::revalidate);
    }

    static Split beside(JComponent left, JComponent right, Property<Double> proportion) {
        return new Split(HORIZONTAL_SPLIT, left, right, proportion);
    }

    static Split stacked(JComponent upper, JComponent lower, Property<Double> proportion) {
        return new Split(VERTICAL_SPLIT, upper, lower, proportion);
    }

    /** Makes the proportion one of so much of its length, and not of all of it. */
    void measureAgainst(DoubleSupplier shareOfLength) {
        share = shareOfLength;
    }

    /** With neither part in view, it takes no room itself. */
    void followParts() {
        setVisible(getLeftComponent().isVisible() || getRightComponent().isVisible());
        revalidate();
    }

    private int along(Dimension size) {
        return getOrientation() == HORIZONTAL_SPLIT ? size.width : size.height;
    }

    private boolean showsBoth() {
        return getLeftComponent().isVisible() && getRightComponent().isVisible();
    }

    private static Dimension smallest(Component part) {
        return part.isVisible() ? part.getMinimumSize() : new Dimension();
    }

    @Override
    public Dimension getMinimumSize() {
        Dimension first = smallest(getLeftComponent());
        Dimension second = smallest(getRightComponent());
        return getOrientation() == HORIZONTAL_SPLIT
                ? new Dimension(first.width + second.width, Math.max(first.height, second.height))
                : new Dimension(Math.max(first.width, second.width), first.height + second.height);
    }

    @Override
    public void doLayout() {
        placing = true;
        setDividerSize(showsBoth() ? UIManager.getInt("SplitPane.dividerSize") : 0);
        int location = wantedLocation();
        if (location != getDividerLocation()) {
            setDividerLocation(location);
        }
        super.doLayout();
        placing = false;
    }

    private int wantedLocation() {
        int extent = along(getSize());
        if (!showsBoth()) {
            return getLeftComponent().isVisible() ? extent : 0;
        }
        int furthest = extent - getDividerSize() - along(smallest(getRightComponent()));
        int wanted = (int) Math.round(proportion.get() * share.getAsDouble() * extent);
        return Math.max(along(smallest(getLeftComponent())), Math.min(furthest, wanted));
    }

    @Override
    public void setDividerLocation(int location) {
        super.setDividerLocation(location);
        int extent = along(getSize());
        if (!placing && isShowing() && showsBoth() && extent > 0) {
            proportion.set(Math.max(0.05, Math.min(0.95, location / (share.getAsDouble() * extent))));
        }
    }
}
