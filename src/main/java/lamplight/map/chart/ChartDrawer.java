package lamplight.map.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import lamplight.language.PuzzleChart;
import lamplight.map.Drawing;
import lamplight.map.Figure;
import lamplight.map.Legend;
import lamplight.map.MapColour;
import lamplight.map.Polyline;

/** Draws a puzzle chart. */
public final class ChartDrawer {
    private static final Legend LEGEND = new Legend(List.of(
            step("step", StepStyle.PLAIN, false),
            step("likely step", StepStyle.PLAIN, true),
            step("the win", StepStyle.WIN, false),
            new Legend.Entry("comes before", ChartDrawer::drawArrowSample),
            mistake(MistakeStyle.CERTAIN),
            mistake(MistakeStyle.UNCERTAIN),
            mistake(MistakeStyle.INTENDED)));

    private ChartDrawer() {}

    public static Drawing<ChartSpot> draw(PuzzleChart chart) {
        return draw(ChartLayout.of(chart), Progress.NOT_PLAYING);
    }

    /** This is quick, and can follow each turn of a play. */
    public static Drawing<ChartSpot> draw(ChartLayout layout, Progress progress) {
        List<Figure> figures = new ArrayList<>();
        new ArrowDrawer(figures).drawAll(layout.arrows(), progress);
        MistakeDrawer mistakes = new MistakeDrawer(figures);
        layout.mistakes().forEach(mistakes::draw);
        StepDrawer steps = new StepDrawer(figures);
        layout.steps().forEach(spot -> steps.draw(spot, progress));
        List<ChartSpot> spots = new ArrayList<>(layout.steps());
        spots.addAll(layout.mistakes());
        return new Drawing<>(figures, spots, LEGEND);
    }

    private static Legend.Entry step(String meaning, StepStyle style, boolean isDashed) {
        return new Legend.Entry(meaning, (space, figures) -> new StepDrawer(figures).drawBox(space, style, isDashed));
    }

    private static Legend.Entry mistake(MistakeStyle style) {
        return new Legend.Entry(style.meaning, (space, figures) -> {
            MistakeDrawer drawer = new MistakeDrawer(figures);
            drawer.drawBox(space, style);
            drawer.drawSign(space, style);
        });
    }

    private static void drawArrowSample(Rectangle2D space, List<Figure> figures) {
        figures.addAll(Polyline.across(space).asArrow(MapColour.LINK, false));
    }
}
