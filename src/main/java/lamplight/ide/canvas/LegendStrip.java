package lamplight.ide.canvas;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import javax.swing.JLabel;
import javax.swing.JPanel;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Widgets;
import lamplight.map.Drawing;
import lamplight.map.Legend;
import lamplight.map.Spot;
import org.jspecify.annotations.Nullable;

/** The key to a drawing's marks, with a note of those that only the IDE adds. */
final class LegendStrip extends JPanel {
    private static final double SCALE = 0.95;

    private @Nullable TileCache tiles;
    private Drawing<Spot> drawing;

    LegendStrip(Legend legend, String addedMarks) {
        super(new BorderLayout());
        JLabel note = Widgets.mutedLabel(addedMarks);
        note.putClientProperty(FlatClientProperties.STYLE, "font: -3; border: 0,10,4,0");
        add(note, BorderLayout.SOUTH);
        drawing = Drawing.ofLegend(legend, 1);
        Listeners.onResize(this, () -> {
            drawing = Drawing.ofLegend(legend, getWidth() / scale());
            setPreferredSize(
                    new Dimension(1, (int) (drawing.bounds().getHeight() * scale()) + note.getPreferredSize().height));
            revalidate();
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
        Point origin = new Point((int) (-drawing.bounds().getX() * scale()), (int)
                (-drawing.bounds().getY() * scale()));
        tiles.paint((Graphics2D) graphics, drawing, origin, scale(), FlatLaf.isLafDark());
    }
}
