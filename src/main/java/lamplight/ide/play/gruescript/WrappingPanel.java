package lamplight.ide.play.gruescript;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import lamplight.ide.ui.ScrollingPanel;

/** Sets its components in rows that wrap like words, or one under another. */
final class WrappingPanel extends ScrollingPanel implements Wrapping {
    private static final int STACKED = -1;

    private final int across;
    private final int down;

    private WrappingPanel(int across, int down) {
        super(null);
        this.across = across;
        this.down = down;
        setOpaque(false);
    }

    static WrappingPanel row(int gap, List<? extends JComponent> parts) {
        WrappingPanel flow = new WrappingPanel(gap, 4);
        parts.forEach(flow::add);
        return flow;
    }

    /** Each component gets the whole width. */
    static WrappingPanel stack(int gap) {
        return new WrappingPanel(STACKED, gap);
    }

    static WrappingPanel pane(ColourScheme.ColourPair colourPair) {
        WrappingPanel pane = stack(6);
        pane.setOpaque(true);
        pane.setBackground(colourPair.background());
        pane.setBorder(BorderFactory.createEmptyBorder(
                UIScale.scale(8), UIScale.scale(14), UIScale.scale(8), UIScale.scale(12)));
        return pane;
    }

    @Override
    public Dimension sizeFor(int width) {
        return arrange(width, (component, bounds) -> {});
    }

    @Override
    public void doLayout() {
        arrange(getWidth(), Component::setBounds);
    }

    private Dimension arrange(int width, BiConsumer<Component, Rectangle> place) {
        Insets insets = getInsets();
        int room = width - insets.left - insets.right;
        Map<Component, Rectangle> row = new LinkedHashMap<>();
        int x = 0;
        int top = insets.top;
        int widest = 0;
        for (Component component : getComponents()) {
            Dimension size = Wrapping.sizeOf(component, room);
            if (!row.isEmpty() && (across == STACKED || x + size.width > room)) {
                top += finishRow(row, top, place) + UIScale.scale(down);
                x = 0;
            }
            row.put(component, new Rectangle(insets.left + x, 0, across == STACKED ? room : size.width, size.height));
            widest = Math.max(widest, x + size.width);
            x += size.width + UIScale.scale(across);
        }
        int bottom = top + finishRow(row, top, place);
        // A row that has wrapped claims its whole width, so that it wraps in the same way when it is given that.
        return new Dimension(top > insets.top ? width : widest + insets.left + insets.right, bottom + insets.bottom);
    }

    private static int finishRow(Map<Component, Rectangle> row, int top, BiConsumer<Component, Rectangle> place) {
        int height =
                row.values().stream().mapToInt(bounds -> bounds.height).max().orElse(0);
        row.forEach((component, bounds) -> place.accept(
                component, new Rectangle(bounds.x, top + (height - bounds.height) / 2, bounds.width, bounds.height)));
        row.clear();
        return height;
    }

    @Override
    public Dimension getPreferredSize() {
        return sizeFor(getParent() == null ? getWidth() : getParent().getWidth());
    }
}
