package lamplight.map.chart;

import java.util.List;
import lamplight.language.PuzzleChart;

/** Where a chart's boxes and arrows are. The same chart always gets the same layout. */
public record ChartLayout(List<ChartSpot.OfStep> steps, List<ChartSpot.OfMistake> mistakes, List<Arrow> arrows) {
    public static final ChartLayout EMPTY = new ChartLayout(List.of(), List.of(), List.of());

    /** The first call loads the layout library, which is too slow for the event thread. */
    public static ChartLayout of(PuzzleChart chart) {
        return chart.steps().isEmpty() ? EMPTY : new LayeredPlacer(chart).place();
    }
}
