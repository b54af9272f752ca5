package lamplight.map.chart;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import lamplight.language.PuzzleChart;
import lamplight.map.Boxes;
import lamplight.map.Figure;
import lamplight.map.MapColour;
import lamplight.map.TextSize;

/** Draws a step: its command, its room, and a tick if it is done. */
final class StepDrawer {
    private static final TextSize DISTANT_COMMAND = new TextSize(18, true);
    private static final double NARROWEST = 104;
    private static final double WIDEST = 144;
    private static final double PADDING = 8;
    private static final int MOST_LINES = 3;
    private static final double TICK_RADIUS = 8;

    private final List<Figure> figures;

    StepDrawer(List<Figure> figures) {
        this.figures = figures;
    }

    /** All the boxes of a chart are as wide as each other, so that they line up. */
    static double widthFor(List<PuzzleChart.Step> steps) {
        double text = steps.stream()
                .mapToDouble(
                        step -> Math.max(TextSize.TITLE.widthOf(step.label()), TextSize.DETAIL.widthOf(step.room())))
                .max()
                .orElseThrow();
        return Math.max(NARROWEST, Math.min(WIDEST, 2 * Math.ceil(text / 2 + PADDING)));
    }

    static double heightOf(PuzzleChart.Step step, double width) {
        double text = TextSize.TITLE.heightOf(commandLines(step, width)) + TextSize.DETAIL.size();
        return 2 * Math.ceil(text / 2 + PADDING);
    }

    private static List<String> commandLines(PuzzleChart.Step step, double width) {
        return TextSize.TITLE.wrap(step.label(), width - 2 * PADDING, MOST_LINES);
    }

    private static List<String> roomLines(PuzzleChart.Step step, double width) {
        return step.room().isBlank() ? List.of() : TextSize.DETAIL.wrap(step.room(), width - 2 * PADDING, 1);
    }

    void draw(ChartSpot.OfStep spot, Progress progress) {
        Rectangle2D box = spot.box();
        StepStyle style = StepStyle.of(spot, progress);
        drawBox(box, style, !spot.step().isCertain());
        List<String> command = commandLines(spot.step(), box.getWidth());
        List<String> room = roomLines(spot.step(), box.getWidth());
        double top = box.getCenterY() - (TextSize.TITLE.heightOf(command) + TextSize.DETAIL.heightOf(room)) / 2;
        double roomTop = top + TextSize.TITLE.heightOf(command) + 1;
        figures.addAll(TextSize.TITLE.write(command, box.getCenterX(), top, style.commandInk, Figure.Range.NEAR));
        figures.addAll(TextSize.DETAIL.write(room, box.getCenterX(), roomTop, style.roomInk, Figure.Range.NEAR));
        List<String> distant = DISTANT_COMMAND.wrap(spot.step().label(), box.getWidth() - 2, 2);
        figures.addAll(DISTANT_COMMAND.writeCentred(distant, box, style.commandInk, Figure.Range.FAR));
        if (progress.isDone(spot.step())) {
            drawTick(box.getX() + 3, box.getY() + 3);
        }
    }

    void drawBox(Rectangle2D box, StepStyle style, boolean isDashed) {
        figures.add(new Figure.Fill(Boxes.rounded(box), style.paper, Figure.Range.ANY));
        figures.add(new Figure.Outline(Boxes.rounded(box), style.edge, style.edgeWidth, isDashed));
    }

    private void drawTick(double x, double y) {
        Shape disc = new Ellipse2D.Double(x - TICK_RADIUS, y - TICK_RADIUS, 2 * TICK_RADIUS, 2 * TICK_RADIUS);
        Path2D tick = new Path2D.Double();
        tick.moveTo(x - 4, y);
        tick.lineTo(x - 1, y + 3);
        tick.lineTo(x + 4, y - 3);
        figures.add(new Figure.Fill(disc, MapColour.START, Figure.Range.ANY));
        figures.add(new Figure.Outline(tick, MapColour.BACKGROUND, 1.8f, false));
    }
}
