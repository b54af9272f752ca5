package lamplight.ide.play.agi;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import javax.swing.JPanel;
import lamplight.agi.engine.Screen;
import lamplight.agi.format.Palette;
import lamplight.ide.ui.Widgets;

/** Shows a picture of few pixels as large as it fits, with every pixel's edges sharp. */
final class PixelScreen extends JPanel {
    private static final int SHAKE_PIXELS = 3;

    private Palette palette = Palette.EGA;
    private BufferedImage image = blankImage(Screen.WIDTH, Screen.HEIGHT, Palette.EGA);
    private byte[] pixels = new byte[0];
    private boolean shaking;

    PixelScreen(String name) {
        Widgets.named(this, name);
        setBackground(Color.BLACK);
    }

    /** Shows rows of colours. */
    void show(byte[] colours, int width, Palette newPalette, boolean isShaking) {
        if (isShaking != shaking || !newPalette.equals(palette) || !Arrays.equals(colours, pixels)) {
            pixels = colours;
            palette = newPalette;
            shaking = isShaking;
            image = blankImage(width, colours.length / width, palette);
            image.getRaster().setDataElements(0, 0, width, image.getHeight(), colours);
            repaint();
        }
    }

    private static BufferedImage blankImage(int width, int height, Palette palette) {
        int[] rgb = palette.rgb().stream().mapToInt(Integer::intValue).toArray();
        IndexColorModel model = new IndexColorModel(8, rgb.length, rgb, 0, false, -1, DataBuffer.TYPE_BYTE);
        return new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
    }

    /** A whole number of the screen's pixels to each, unless that would waste much of the room. */
    private double scale() {
        double density = getGraphicsConfiguration() == null
                ? 1
                : getGraphicsConfiguration().getDefaultTransform().getScaleX();
        double fit =
                density * Math.min((double) getWidth() / image.getWidth(), (double) getHeight() / image.getHeight());
        return (Math.floor(fit) > 0.8 * fit ? Math.floor(fit) : fit) / density;
    }

    private Rectangle2D placement() {
        double width = image.getWidth() * scale();
        double height = image.getHeight() * scale();
        return new Rectangle2D.Double(
                Math.floor((getWidth() - width) / 2), Math.floor((getHeight() - height) / 2), width, height);
    }

    Point toPixel(Point point) {
        int x = (int) ((point.x - placement().getX()) / scale());
        int y = (int) ((point.y - placement().getY()) / scale());
        return new Point(
                Math.max(0, Math.min(image.getWidth() - 1, x)), Math.max(0, Math.min(image.getHeight() - 1, y)));
    }

    /** It is enlarged by a whole number first, so that a scale between two leaves pixels even, and only their edges blend. */
    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Graphics2D smooth = Widgets.smooth(graphics);
        int whole = (int) Math.max(1, Math.ceil(scale() * smooth.getTransform().getScaleX() - 1e-6));
        BufferedImage enlarged =
                new BufferedImage(image.getWidth() * whole, image.getHeight() * whole, BufferedImage.TYPE_INT_RGB);
        Graphics blocky = enlarged.getGraphics();
        blocky.drawImage(image, 0, 0, enlarged.getWidth(), enlarged.getHeight(), null);
        blocky.dispose();
        smooth.translate(placement().getX(), placement().getY() + (shaking ? SHAKE_PIXELS * scale() : 0));
        smooth.drawImage(enlarged, AffineTransform.getScaleInstance(scale() / whole, scale() / whole), null);
        smooth.dispose();
    }
}
