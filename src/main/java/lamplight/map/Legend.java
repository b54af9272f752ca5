package lamplight.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lamplight.language.WorldMap;

/** The key to a map's marks. */
final class Legend {
    private static final double COLUMN = 132;
    private static final double ROW = 22;
    private static final double SAMPLE = 28;

    private final List<Figure> figures = new ArrayList<>();
    private final Point2D corner;
    private final int columns;
    private int entries;

    private Legend(Point2D corner, double width) {
        this.corner = corner;
        this.columns = Math.max(1, (int) (width / COLUMN));
    }

    static List<Figure> at(Point2D corner, double width) {
        Legend legend = new Legend(corner, width);
        legend.room("start", WorldMap.Trait.START);
        legend.room("treasury", WorldMap.Trait.TREASURY);
        legend.room("dark", WorldMap.Trait.DARK);
        legend.room("no way in", WorldMap.Trait.UNREACHABLE);
        legend.room("does not exist", WorldMap.Trait.MISSING);
        legend.line("both ways", false, false);
        legend.line("one way", false, true);
        legend.line("by an action", true, true);
        Rectangle2D sample = legend.next("loops back");
        legend.figures.add(LinkDrawer.loopAt(new Point2D.Double(sample.getCenterX(), sample.getCenterY())));
        return legend.figures;
    }

    private void room(String meaning, WorldMap.Trait trait) {
        new RoomDrawer(figures).drawBox(next(meaning), Set.of(trait));
    }

    private void line(String meaning, boolean isAction, boolean arrow) {
        Rectangle2D sample = next(meaning);
        Polyline line = new Polyline(List.of(
                new Point2D.Double(sample.getX(), sample.getCenterY()),
                new Point2D.Double(sample.getMaxX(), sample.getCenterY())));
        LinkDrawer.stroke(line, isAction, arrow, figures);
    }

    /** Writes the next entry's meaning, and returns the space for its sample. */
    private Rectangle2D next(String meaning) {
        int row = entries / columns;
        Rectangle2D sample = new Rectangle2D.Double(
                corner.getX() + entries % columns * COLUMN, corner.getY() + row * ROW, SAMPLE, 14);
        entries++;
        double centre = sample.getMaxX() + 8 + TextSize.DETAIL.widthOf(meaning) / 2;
        figures.add(new Figure.Text(
                meaning, centre, sample.getY() + 11, TextSize.DETAIL, MapColour.DETAIL, Figure.Range.ANY));
        return sample;
    }
}
