package lamplight.map.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lamplight.language.PuzzleChart;

/** Dead ends, one above another on one side of the step that they ruin. */
record MistakeColumn(List<PuzzleChart.Mistake> mistakes, boolean isOnLeft) {
    private static final int MOST_ON_ONE_SIDE = 4;
    private static final double LINE = 30;
    private static final double GAP = 4;

    static List<MistakeColumn> beside(PuzzleChart.Step step, PuzzleChart chart) {
        List<PuzzleChart.Mistake> all = chart.mistakes().stream()
                .filter(mistake -> mistake.ruins() == step.id())
                .sorted(Comparator.comparing(MistakeStyle::of))
                .toList();
        if (all.size() <= MOST_ON_ONE_SIDE) {
            return all.isEmpty() ? List.of() : List.of(new MistakeColumn(all, false));
        }
        int half = (all.size() + 1) / 2;
        return List.of(
                new MistakeColumn(all.subList(0, half), true), new MistakeColumn(all.subList(half, all.size()), false));
    }

    /** It includes the lines to the step. */
    double width() {
        return LINE + boxWidth();
    }

    double height() {
        return mistakes.stream()
                        .mapToDouble(mistake -> MistakeDrawer.heightOf(mistake) + GAP)
                        .sum()
                - GAP;
    }

    private double boxWidth() {
        return mistakes.stream().mapToDouble(MistakeDrawer::widthOf).max().orElseThrow();
    }

    List<ChartSpot.OfMistake> placeBeside(ChartSpot.OfStep step) {
        List<ChartSpot.OfMistake> spots = new ArrayList<>();
        double x = isOnLeft ? step.box().getX() - width() : step.box().getMaxX() + LINE;
        double y = step.box().getCenterY() - height() / 2;
        for (PuzzleChart.Mistake mistake : mistakes) {
            Rectangle2D box = new Rectangle2D.Double(x, y, boxWidth(), MistakeDrawer.heightOf(mistake));
            spots.add(new ChartSpot.OfMistake(mistake, step, box));
            y = box.getMaxY() + GAP;
        }
        return spots;
    }
}
