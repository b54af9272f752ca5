package lamplight.map;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Something drawn on a map or a chart. The screen, PNG and SVG all draw the same figures. */
public sealed interface Figure {
    /** From how far away it is worth drawing. An exported picture is seen from near. */
    enum Range {
        NEAR,
        FAR,
        ANY
    }

    Rectangle2D bounds();

    Range range();

    record Fill(Shape shape, MapColour colour, Range range, Rectangle2D bounds) implements Figure {
        public Fill(Shape shape, MapColour colour, Range range) {
            this(shape, colour, range, shape.getBounds2D());
        }
    }

    record Outline(Shape shape, MapColour colour, float width, boolean dashed, Range range, Rectangle2D bounds)
            implements Figure {
        public Outline(Shape shape, MapColour colour, float width, boolean dashed) {
            this(shape, colour, width, dashed, Range.ANY, shape.getBounds2D());
        }
    }

    /** An image, stretched to fill its bounds. It looks the same on light paper and on dark. */
    record Picture(BufferedImage image, Range range, Rectangle2D bounds) implements Figure {}

    /** A line of text, centred on {@code x}. */
    record Text(
            String words, double x, double baseline, TextSize type, MapColour colour, Range range, Rectangle2D bounds)
            implements Figure {
        Text(String words, double x, double baseline, TextSize type, MapColour colour, Range range) {
            this(
                    words,
                    x,
                    baseline,
                    type,
                    colour,
                    range,
                    new Rectangle2D.Double(
                            x - type.widthOf(words) / 2,
                            baseline - type.size(),
                            type.widthOf(words),
                            type.size() * 1.3));
        }
    }
}
