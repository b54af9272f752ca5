package lamplight.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The key to a drawing's marks. */
public record Legend(List<Entry> entries) {
    private static final double COLUMN = 132;
    private static final double ROW = 22;
    private static final double SAMPLE = 28;

    /** A mark, and what it means. */
    public record Entry(String meaning, Sample sample) {}

    /** Draws a mark in a small space. */
    public interface Sample {
        void draw(Rectangle2D space, List<Figure> figures);
    }

    List<Figure> at(Point2D corner, double width) {
        List<Figure> figures = new ArrayList<>();
        int columns = Math.max(1, (int) (width / COLUMN));
        for (int i = 0; i < entries.size(); i++) {
            int row = i / columns;
            Rectangle2D space =
                    new Rectangle2D.Double(corner.getX() + i % columns * COLUMN, corner.getY() + row * ROW, SAMPLE, 14);
            String meaning = entries.get(i).meaning();
            double centre = space.getMaxX() + 8 + TextSize.DETAIL.widthOf(meaning) / 2;
            figures.add(new Figure.Text(
                    meaning, centre, space.getY() + 11, TextSize.DETAIL, MapColour.DETAIL, Figure.Range.ANY));
            entries.get(i).sample().draw(space, figures);
        }
        return figures;
    }
}
