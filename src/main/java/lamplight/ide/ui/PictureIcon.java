package lamplight.ide.ui;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

/** A picture at a size of its own, which is drawn with as many pixels as the screen has there. */
public final class PictureIcon implements Icon {
    /** How a picture with fewer pixels than the screen is enlarged. */
    public enum Enlarging {
        SMOOTH,
        SQUARE_PIXELS
    }

    private final BufferedImage picture;
    private final Dimension size;
    private final Enlarging enlarging;
    private BufferedImage drawn;

    public PictureIcon(BufferedImage picture, int width, int height, Enlarging enlarging) {
        this.picture = picture;
        this.enlarging = enlarging;
        size = new Dimension(Math.max(1, width), Math.max(1, height));
        drawn = picture;
    }

    @Override
    public int getIconWidth() {
        return size.width;
    }

    @Override
    public int getIconHeight() {
        return size.height;
    }

    @Override
    public void paintIcon(@Nullable Component component, Graphics graphics, int x, int y) {
        Graphics2D screen = Widgets.smooth(graphics);
        double density = screen.getTransform().getScaleX();
        int width = (int) Math.ceil(size.width * density);
        int height = (int) Math.ceil(size.height * density);
        if (width >= picture.getWidth()) {
            drawn = picture;
            if (enlarging == Enlarging.SQUARE_PIXELS) {
                screen.setRenderingHint(
                        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
            }
        } else if (drawn.getWidth() != width) {
            drawn = reduced(picture, width, height);
        }
        screen.drawImage(drawn, x, y, size.width, size.height, null);
        screen.dispose();
    }

    /** It halves the picture step by step, because one larger step would pass most of its pixels over. */
    public static BufferedImage reduced(BufferedImage picture, int width, int height) {
        int nextWidth = Math.max(width, picture.getWidth() / 2);
        int nextHeight = Math.max(height, picture.getHeight() / 2);
        BufferedImage next = new BufferedImage(nextWidth, nextHeight, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = Widgets.smooth(next.getGraphics());
        graphics.drawImage(picture, 0, 0, nextWidth, nextHeight, null);
        graphics.dispose();
        return nextWidth == width && nextHeight == height ? next : reduced(next, width, height);
    }
}
