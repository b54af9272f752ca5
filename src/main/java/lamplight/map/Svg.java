package lamplight.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.commons.text.StringEscapeUtils;

/** Writes a drawing as SVG. */
public final class Svg {
    private Svg() {}

    public static byte[] of(Drawing<?> content, boolean dark) {
        Drawing<?> drawing = content.withLegend();
        Rectangle box = drawing.bounds().getBounds();
        List<String> lines = new ArrayList<>();
        lines.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        lines.add(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"%d %d %d %d\" text-anchor=\"middle\" font-family=\"Inter, 'Segoe UI', Helvetica, Arial, 'Liberation Sans', sans-serif\">",
                box.width,
                box.height,
                box.x,
                box.y,
                box.width,
                box.height));
        lines.add(element(new Figure.Fill(box, MapColour.BACKGROUND, Figure.Range.ANY), dark));
        drawing.figures().stream()
                .filter(figure -> figure.range() != Figure.Range.FAR)
                .forEach(figure -> lines.add(element(figure, dark)));
        lines.add("</svg>\n");
        return String.join("\n", lines).getBytes(UTF_8);
    }

    private static String element(Figure figure, boolean dark) {
        if (figure instanceof Figure.Fill fill) {
            return "<path d=\"%s\" fill=\"%s\"/>".formatted(pathOf(fill.shape()), colour(fill.colour(), dark));
        }
        if (figure instanceof Figure.Outline outline) {
            return "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"%s/>"
                    .formatted(
                            pathOf(outline.shape()),
                            colour(outline.colour(), dark),
                            number(outline.width()),
                            outline.dashed() ? " stroke-dasharray=\"5 4\"" : "");
        }
        if (figure instanceof Figure.Picture picture) {
            return element(picture);
        }
        Figure.Text text = (Figure.Text) figure;
        return "<text x=\"%s\" y=\"%s\" font-size=\"%s\"%s fill=\"%s\">%s</text>"
                .formatted(
                        number(text.x()),
                        number(text.baseline()),
                        number(text.type().size()),
                        text.type().bold() ? " font-weight=\"600\"" : "",
                        colour(text.colour(), dark),
                        StringEscapeUtils.escapeXml10(text.words()));
    }

    /** Older viewers know only the xlink form, which the newer ones still take. */
    private static String element(Figure.Picture picture) {
        Rectangle2D bounds = picture.bounds();
        return "<image x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" xlink:href=\"data:image/png;base64,%s\"/>"
                .formatted(
                        number(bounds.getX()),
                        number(bounds.getY()),
                        number(bounds.getWidth()),
                        number(bounds.getHeight()),
                        Base64.getEncoder().encodeToString(png(picture.image())));
    }

    private static byte[] png(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String pathOf(Shape shape) {
        StringJoiner path = new StringJoiner(" ");
        double[] coordinates = new double[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(coordinates);
            int points = kind == PathIterator.SEG_CLOSE ? 0 : Math.max(1, kind);
            path.add(String.valueOf("MLQCZ".charAt(kind)));
            Arrays.stream(coordinates, 0, 2 * points).mapToObj(Svg::number).forEach(path::add);
        }
        return path.toString();
    }

    private static String number(double value) {
        return String.valueOf(Math.round(value * 10) / 10.0).replaceFirst("\\.0$", "");
    }

    private static String colour(MapColour colour, boolean dark) {
        return "#%06x".formatted(colour.rgb(dark));
    }
}
