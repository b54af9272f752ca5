package lamplight.map.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import lamplight.language.PuzzleChart;
import lamplight.map.Polyline;

/** An arrow from the step with some id to one that needs it. */
record Arrow(int from, PuzzleChart.Step to, Polyline line) {
    /** Arrows that run together for a stretch, because they all leave one step or all reach it. */
    record Bundle(int step, boolean leaves) {}

    /**
     * A line with many starts and many ends would seem to join steps that it does not. So the arrow to a step can share
     * its start only if no other shares its end.
     */
    static boolean sharesStart(PuzzleChart.Step to) {
        return to.needs().size() == 1;
    }

    List<Line2D> stretches() {
        List<Point2D> points = line.points();
        return IntStream.range(1, points.size())
                .<Line2D>mapToObj(i -> new Line2D.Double(points.get(i - 1), points.get(i)))
                .toList();
    }

    Bundle bundle() {
        return sharesStart(to) ? new Bundle(from, true) : new Bundle(to.id(), false);
    }
}
