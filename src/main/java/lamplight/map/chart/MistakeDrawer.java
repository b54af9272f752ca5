package lamplight.map.chart;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import lamplight.language.PuzzleChart;
import lamplight.map.Boxes;
import lamplight.map.Figure;
import lamplight.map.Polyline;
import lamplight.map.TextSize;

/** Draws a dead end, and the line to its step. That is dotted, has no head and runs sideways, unlike any arrow. */
final class MistakeDrawer {
    private static final TextSize COMMAND = new TextSize(11, false);
    private static final TextSize SIGN = new TextSize(12, true);
    private static final double WIDEST_TEXT = 112;
    private static final double SIGN_WIDTH = 22;
    private static final double PADDING = 8;
    private static final double DOT = 2;
    private static final double DOT_SPACING = 4.5;
    private static final double LINE_SPREAD = 0.24;

    private final List<Figure> figures;

    MistakeDrawer(List<Figure> figures) {
        this.figures = figures;
    }

    static double widthOf(PuzzleChart.Mistake mistake) {
        return Math.ceil(SIGN_WIDTH + widestOf(linesOf(mistake)) + PADDING);
    }

    private static double widestOf(List<String> lines) {
        return lines.stream().mapToDouble(COMMAND::widthOf).max().orElseThrow();
    }

    static double heightOf(PuzzleChart.Mistake mistake) {
        return 2 * Math.ceil((COMMAND.heightOf(linesOf(mistake)) + PADDING) / 2);
    }

    private static List<String> linesOf(PuzzleChart.Mistake mistake) {
        return COMMAND.wrap(mistake.command(), WIDEST_TEXT, 2);
    }

    void draw(ChartSpot.OfMistake spot) {
        MistakeStyle style = MistakeStyle.of(spot.mistake());
        Rectangle2D box = spot.box();
        drawLine(box, spot.ruined().box(), style);
        drawBox(box, style);
        drawSign(new Rectangle2D.Double(box.getX(), box.getY(), SIGN_WIDTH, box.getHeight()), style);
        List<String> lines = linesOf(spot.mistake());
        double centre = box.getX() + SIGN_WIDTH + widestOf(lines) / 2;
        double top = box.getCenterY() - COMMAND.heightOf(lines) / 2;
        figures.addAll(COMMAND.write(lines, centre, top, style.ink, Figure.Range.ANY));
    }

    void drawBox(Rectangle2D box, MistakeStyle style) {
        figures.add(new Figure.Fill(Boxes.rounded(box), style.paper, Figure.Range.ANY));
        if (style != MistakeStyle.INTENDED) {
            figures.add(new Figure.Outline(Boxes.rounded(box), style.ink, 1, style == MistakeStyle.UNCERTAIN));
        }
    }

    void drawSign(Rectangle2D space, MistakeStyle style) {
        figures.addAll(SIGN.writeCentred(List.of(style.sign), space, style.ink, Figure.Range.ANY));
    }

    private void drawLine(Rectangle2D box, Rectangle2D step, MistakeStyle style) {
        boolean isOnLeft = box.getX() < step.getX();
        double limit = step.getHeight() / 3;
        double offset = Math.max(-limit, Math.min(limit, (box.getCenterY() - step.getCenterY()) * LINE_SPREAD));
        drawDots(
                new Point2D.Double(isOnLeft ? step.getX() : step.getMaxX(), step.getCenterY() + offset),
                new Point2D.Double(isOnLeft ? box.getMaxX() : box.getX(), box.getCenterY()),
                style);
    }

    private void drawDots(Point2D from, Point2D to, MistakeStyle style) {
        Path2D dots = new Path2D.Double();
        long gaps = Math.round(from.distance(to) / DOT_SPACING);
        for (int i = 1; i < gaps; i++) {
            Point2D dot = Polyline.towards(from, to, from.distance(to) * i / gaps);
            dots.append(new Ellipse2D.Double(dot.getX() - DOT / 2, dot.getY() - DOT / 2, DOT, DOT), false);
        }
        figures.add(new Figure.Fill(dots, style.ink, Figure.Range.ANY));
    }
}
