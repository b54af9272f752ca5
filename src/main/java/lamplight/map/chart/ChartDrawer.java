package lamplight.map.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lamplight.language.PuzzleChart;
import lamplight.map.Drawing;
import lamplight.map.Figure;
import lamplight.map.Legend;
import lamplight.map.MapColour;
import lamplight.map.Polyline;

/** Draws a puzzle chart. */
public final class ChartDrawer {
    private static final float CLEARED_WIDTH = 7;
    private static final Legend LEGEND = new Legend(List.of(
            step("step", StepStyle.PLAIN),
            step("the win", StepStyle.WIN),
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
        Map<Arrow.Bundle, List<Arrow>> bundles = layout.arrows().stream()
                .collect(Collectors.groupingBy(Arrow::bundle, LinkedHashMap::new, Collectors.toList()));
        bundles.values().forEach(bundle -> drawBundle(bundle, progress, figures));
        MistakeDrawer mistakes = new MistakeDrawer(figures);
        layout.mistakes().forEach(mistakes::draw);
        StepDrawer steps = new StepDrawer(figures);
        layout.steps().forEach(spot -> steps.draw(spot, progress));
        List<ChartSpot> spots = new ArrayList<>(layout.steps());
        spots.addAll(layout.mistakes());
        return new Drawing<>(figures, spots, LEGEND);
    }

    /** Each bundle clears a margin for itself, so that a crossing cannot be taken for a junction. */
    private static void drawBundle(List<Arrow> bundle, Progress progress, List<Figure> figures) {
        for (Arrow arrow : bundle) {
            figures.add(new Figure.Outline(arrow.line().rounded(), MapColour.BACKGROUND, CLEARED_WIDTH, false));
        }
        List<Arrow> quietFirst = bundle.stream()
                .sorted(Comparator.comparing(arrow -> !progress.isDone(arrow.to())))
                .toList();
        for (Arrow arrow : quietFirst) {
            figures.addAll(
                    arrow.line().asArrow(progress.isDone(arrow.to()) ? MapColour.QUIET_LINE : MapColour.LINK, false));
        }
    }

    private static Legend.Entry step(String meaning, StepStyle style) {
        return new Legend.Entry(meaning, (space, figures) -> new StepDrawer(figures).drawBox(space, style));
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
