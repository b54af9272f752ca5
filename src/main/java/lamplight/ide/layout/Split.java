package lamplight.ide.layout;

import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.InputMap;
import javax.swing.JComponent;
import javax.swing.JSplitPane;
import javax.swing.UIManager;
import lamplight.ide.ui.Command;
import lamplight.tasks.Property;

/** A split that keeps its proportion as the window is resized. */
final class Split extends JSplitPane {
    private final Property<Double> proportion;
    private boolean placing;

    Split(int orientation, JComponent first, JComponent second, Property<Double> proportion) {
        super(orientation, true, first, second);
        this.proportion = proportion;
        setBorder(BorderFactory.createEmptyBorder());
        setMinimumSize(new Dimension());
        // F6 and F8 would otherwise go to the split, and never reach the menus.
        InputMap keys = getInputMap(WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
        keys.put(Command.keyStroke("F6"), "none");
        keys.put(Command.keyStroke("F8"), "none");
        proportion.onChange(this::revalidate);
    }

    private int extent() {
        return getOrientation() == HORIZONTAL_SPLIT ? getWidth() : getHeight();
    }

    private boolean showsBoth() {
        return getLeftComponent().isVisible() && getRightComponent().isVisible();
    }

    @Override
    public void doLayout() {
        placing = true;
        setDividerSize(showsBoth() ? UIManager.getInt("SplitPane.dividerSize") : 0);
        int location = (int) Math.round(proportion.get() * extent());
        if (!showsBoth()) {
            location = getLeftComponent().isVisible() ? extent() : 0;
        }
        if (location != getDividerLocation()) {
            setDividerLocation(location);
        }
        super.doLayout();
        placing = false;
    }

    @Override
    public void setDividerLocation(int location) {
        super.setDividerLocation(location);
        if (!placing && isShowing() && showsBoth() && extent() > 0) {
            proportion.set(Math.max(0.05, Math.min(0.95, (double) location / extent())));
        }
    }
}
