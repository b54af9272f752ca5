package lamplight.ide.map;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import lamplight.ide.ui.Widgets;
import lamplight.map.Drawing;
import org.jspecify.annotations.Nullable;

/** The key to the map's marks, with those that only the IDE adds. */
final class LegendStrip extends JPanel {
    private static final double SCALE = 0.95;

    private @Nullable TileCache tiles;
    private Drawing legend = Drawing.legend(1);

    LegendStrip() {
        super(new BorderLayout());
        JLabel note = Widgets.mutedLabel("Blue: visited in play. Red: not reached by exploring.");
        note.putClientProperty(FlatClientProperties.STYLE, "font: -3; border: 0,10,4,0");
        add(note, BorderLayout.SOUTH);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                legend = Drawing.legend(getWidth() / scale());
                setPreferredSize(new Dimension(
                        1, (int) (legend.bounds().getHeight() * scale()) + note.getPreferredSize().height));
                revalidate();
            }
        });
    }

    private static double scale() {
        return SCALE * UIScale.getUserScaleFactor();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (tiles == null) {
            tiles = new TileCache();
        }
        Point origin = new Point((int) (-legend.bounds().getX() * scale()), (int)
                (-legend.bounds().getY() * scale()));
        tiles.paint((Graphics2D) graphics, legend, origin, scale(), FlatLaf.isLafDark());
    }
}
