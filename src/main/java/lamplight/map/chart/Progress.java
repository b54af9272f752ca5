package lamplight.map.chart;

import java.util.Set;
import java.util.stream.Collectors;
import lamplight.language.PuzzleChart;

/** How far a play has come: the ids of the steps that are done, and of those that wait for no other. */
public record Progress(Set<Integer> done, Set<Integer> open) {
    public static final Progress NOT_PLAYING = new Progress(Set.of(), Set.of());

    public static Progress of(ChartLayout chart, Set<Integer> done) {
        Set<Integer> open = chart.steps().stream()
                .map(ChartSpot.OfStep::step)
                .filter(step -> !done.contains(step.id()) && done.containsAll(step.needs()))
                .map(PuzzleChart.Step::id)
                .collect(Collectors.toSet());
        return new Progress(done, open);
    }

    public boolean isDone(PuzzleChart.Step step) {
        return done.contains(step.id());
    }

    public boolean isOpen(PuzzleChart.Step step) {
        return open.contains(step.id());
    }
}
