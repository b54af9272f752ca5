package lamplight.ide.map;

import java.awt.event.ComponentEvent;
import javax.swing.JPanel;
import javax.swing.JLabel;
import com.formdev.flatlaf.util.UIScale;
import java.awt.event.ComponentAdapter;
import java.awt.Point;
import com.formdev.flatlaf.FlatClientProperties;
import lamplight.map.Drawing;
import java.awt.BorderLayout;
import java.awt.Dimension;
import com.formdev.flatlaf.FlatLaf;
import org.jspecify.annotations.Nullable;
import java.awt.Graphics;
import java.awt.Graphics2D;
import lamplight.ide.ui.Widgets;

/** The key to the map's marks, with those that only the IDE adds. */
final class LegendStrip extends JPanel {
    private static final double SCALE = 0.95;

    private @Nullable Tiles tiles;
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
                setPreferredSize(new Dimension(1, (int) (legend.bounds().getHeight() * scale()) + note.getPreferredSize().height));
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
            tiles = new Tiles();
        }
        Point origin = new Point((int) (-legend.bounds().getX() * scale()), (int) (-legend.bounds().getY() * scale()));
        tiles.paint((Graphics2D) graphics, legend, origin, scale(), FlatLaf.isLafDark());
    }
}
