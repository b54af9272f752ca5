package lamplight.map;

import static java.util.Objects.requireNonNull;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.ImageIO;

/** Draws figures with Java 2D, for the screen and for PNG files. */
public final class Painter {
    private static final double NEAR = 0.55;
    private static final double TOO_FAR_TO_READ = 0.2;
    private static final double MOST_PIXELS = 24e6;
    private static final String FONTS = "/com/formdev/flatlaf/fonts/inter/Inter-";

    private final Font regular = load("Regular");
    private final Font bold = load("SemiBold");
    private final Map<TextSize, Font> fonts = new HashMap<>();

    private static Font load(String weight) {
        try (InputStream in = requireNonNull(Painter.class.getResourceAsStream(FONTS + weight + ".otf"))) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        }
    }

    public static byte[] png(Drawing<?> content, boolean dark) throws IOException {
        Drawing<?> drawing = content.withLegend();
        Rectangle2D bounds = drawing.bounds();
        double scale = Math.min(2, Math.sqrt(MOST_PIXELS / (bounds.getWidth() * bounds.getHeight())));
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(bounds.getWidth() * scale),
                (int) Math.ceil(bounds.getHeight() * scale),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        graphics.translate(-bounds.getX(), -bounds.getY());
        new Painter()
                .paint(
                        graphics,
                        drawing,
                        new Rectangle2D.Double(
                                bounds.getX(), bounds.getY(), bounds.getWidth() + 9, bounds.getHeight() + 9),
                        scale,
                        dark);
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    /** Paints part of a drawing, paper and all. The scale says how much detail will show. */
    public void paint(Graphics2D graphics, Drawing<?> drawing, Rectangle2D part, double scale, boolean dark) {
        graphics.setColor(new Color(MapColour.BACKGROUND.rgb(dark)));
        graphics.fill(part);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        Figure.Range range =
                scale >= NEAR ? Figure.Range.NEAR : scale >= TOO_FAR_TO_READ ? Figure.Range.FAR : Figure.Range.ANY;
        double reach = 8 + 2 / scale;
        for (Figure figure : drawing.figures()) {
            if (figure.range() == range || figure.range() == Figure.Range.ANY) {
                Rectangle2D bounds = figure.bounds();
                if (part.intersects(
                        bounds.getX() - reach,
                        bounds.getY() - reach,
                        bounds.getWidth() + 2 * reach,
                        bounds.getHeight() + 2 * reach)) {
                    paint(graphics, figure, scale, dark);
                }
            }
        }
    }

    private void paint(Graphics2D graphics, Figure figure, double scale, boolean dark) {
        if (figure instanceof Figure.Fill fill) {
            graphics.setColor(new Color(fill.colour().rgb(dark)));
            graphics.fill(fill.shape());
        } else if (figure instanceof Figure.Outline outline) {
            // Lines stay visible from afar.
            float thickening = (float) Math.max(1, 0.65 / scale);
            float[] dashes = outline.dashed() ? new float[] {5 * thickening, 4 * thickening} : null;
            graphics.setColor(new Color(outline.colour().rgb(dark)));
            graphics.setStroke(new BasicStroke(
                    outline.width() * thickening, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
            graphics.draw(outline.shape());
        } else if (figure instanceof Figure.Picture picture) {
            paint(graphics, picture);
        } else if (figure instanceof Figure.Text text) {
            graphics.setColor(new Color(text.colour().rgb(dark)));
            graphics.setFont(fontFor(text));
            double width = graphics.getFont()
                    .getStringBounds(text.words(), graphics.getFontRenderContext())
                    .getWidth();
            graphics.drawString(text.words(), (float) (text.x() - width / 2), (float) text.baseline());
        }
    }

    private static void paint(Graphics2D graphics, Figure.Picture picture) {
        Rectangle2D bounds = picture.bounds();
        BufferedImage image = picture.image();
        AffineTransform placing = AffineTransform.getTranslateInstance(bounds.getX(), bounds.getY());
        placing.scale(bounds.getWidth() / image.getWidth(), bounds.getHeight() / image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(image, placing, null);
    }

    private Font fontFor(Figure.Text text) {
        Font font = fonts.computeIfAbsent(
                text.type(), type -> (type.bold() ? bold : regular).deriveFont((float) type.size()));
        return font.canDisplayUpTo(text.words()) < 0
                ? font
                : new Font(Font.SANS_SERIF, text.type().bold() ? Font.BOLD : Font.PLAIN, font.getSize());
    }
}
