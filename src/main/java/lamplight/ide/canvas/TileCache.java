package lamplight.ide.canvas;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import lamplight.map.Drawing;
import lamplight.map.Painter;
import org.jspecify.annotations.Nullable;

/** A drawing at one scale, painted a square at a time and kept, so that panning mostly copies. */
public final class TileCache {
    private static final int SIDE = 128;
    private static final int MOST_KEPT = 700;

    private record Key(Drawing<?> drawing, double scale, double density, boolean dark) {}

    private final Painter painter = new Painter();
    private final Map<Point, BufferedImage> kept = new HashMap<>();
    private @Nullable Key key;

    /** Fills the clip, with the drawing's origin at a point. */
    public void paint(Graphics2D graphics, Drawing<?> drawing, Point origin, double scale, boolean dark) {
        AffineTransform screen = graphics.getTransform();
        double density = screen.getScaleX();
        if (!new Key(drawing, scale, density, dark).equals(key) || kept.size() > MOST_KEPT) {
            kept.clear();
            key = new Key(drawing, scale, density, dark);
        }
        Key current = requireNonNull(key);
        // Tiles are in the screen's own pixels, so that they stay crisp at any scaling.
        Graphics2D pixels = (Graphics2D) graphics.create();
        Point2D zero = screen.transform(origin, null);
        pixels.setTransform(AffineTransform.getTranslateInstance(Math.rint(zero.getX()), Math.rint(zero.getY())));
        Rectangle clip = pixels.getClipBounds();
        for (int column = Math.floorDiv(clip.x, SIDE); column * SIDE < clip.getMaxX(); column++) {
            for (int row = Math.floorDiv(clip.y, SIDE); row * SIDE < clip.getMaxY(); row++) {
                pixels.drawImage(
                        kept.computeIfAbsent(new Point(column, row), tile -> render(tile, current)),
                        column * SIDE,
                        row * SIDE,
                        null);
            }
        }
        pixels.dispose();
    }

    private BufferedImage render(Point tile, Key current) {
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        double factor = current.scale() * current.density();
        graphics.translate(-tile.x * SIDE, -tile.y * SIDE);
        graphics.scale(factor, factor);
        Rectangle2D part = new Rectangle2D.Double(
                (tile.x * SIDE - 1) / factor, (tile.y * SIDE - 1) / factor, (SIDE + 2) / factor, (SIDE + 2) / factor);
        painter.paint(
                graphics, current.drawing(), part, current.scale() / UIScale.getUserScaleFactor(), current.dark());
        graphics.dispose();
        return image;
    }
}
