package lamplight.map.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lamplight.map.Figure;
import lamplight.map.MapColour;

/** Draws a chart's arrows. Where two cross, the level one is broken, so that it cannot be taken for a junction. */
final class ArrowDrawer {
    private static final double GAP = 3.5;
    private static final double HALF_LINE = 0.9;

    private record Stretch(Arrow.Bundle bundle, Line2D line) {}

    private final List<Figure> figures;

    ArrowDrawer(List<Figure> figures) {
        this.figures = figures;
    }

    void drawAll(List<Arrow> arrows, Progress progress) {
        // Arrows share stretches, so the quiet ones go underneath.
        arrows.stream()
                .filter(arrow -> progress.isDone(arrow.to()))
                .forEach(arrow -> draw(arrow, MapColour.QUIET_LINE));
        arrows.stream().filter(arrow -> !progress.isDone(arrow.to())).forEach(arrow -> draw(arrow, MapColour.LINK));
        for (Point2D crossing : crossingsOf(arrows)) {
            clear(crossing.getX() - HALF_LINE - GAP, crossing.getY());
            clear(crossing.getX() + HALF_LINE, crossing.getY());
        }
    }

    private void draw(Arrow arrow, MapColour colour) {
        figures.addAll(arrow.line().asArrow(colour, false));
    }

    private void clear(double left, double middle) {
        Rectangle2D gap = new Rectangle2D.Double(left, middle - GAP, GAP, 2 * GAP);
        figures.add(new Figure.Fill(gap, MapColour.BACKGROUND, Figure.Range.ANY));
    }

    private static Set<Point2D> crossingsOf(List<Arrow> arrows) {
        List<Stretch> upright = new ArrayList<>();
        List<Stretch> level = new ArrayList<>();
        for (Arrow arrow : arrows) {
            for (Line2D line : arrow.stretches()) {
                boolean isLevel = Math.abs(line.getY2() - line.getY1()) < 1;
                (isLevel ? level : upright).add(new Stretch(arrow.bundle(), line));
            }
        }
        Set<Point2D> crossings = new LinkedHashSet<>();
        for (Stretch down : upright) {
            for (Stretch across : level) {
                if (down.line().intersectsLine(across.line()) && !down.bundle().equals(across.bundle())) {
                    crossings.add(new Point2D.Double(
                            down.line().getX1(), across.line().getY1()));
                }
            }
        }
        return crossings;
    }
}
