package lamplight.map.chart;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import lamplight.language.PuzzleChart;
import lamplight.map.Spot;
import lamplight.text.Span;

/** A box in a puzzle chart. */
public sealed interface ChartSpot extends Spot {
    Optional<Span> source();

    /** All that the box says, with nothing cut short. */
    String description();

    record OfStep(PuzzleChart.Step step, boolean isWin, Rectangle2D box) implements ChartSpot {
        @Override
        public Optional<Span> source() {
            return step.source();
        }

        @Override
        public String description() {
            return (step.describe() + "\n" + step.room()).strip()
                    + (isWin ? "\nThis wins the game." : "")
                    + (step.isCertain() ? "" : "\nA likely step: no way round it was found.");
        }
    }

    record OfMistake(PuzzleChart.Mistake mistake, OfStep ruined, Rectangle2D box) implements ChartSpot {
        @Override
        public Optional<Span> source() {
            return mistake.source();
        }

        @Override
        public String description() {
            String kind = mistake.isIntended()
                    ? "An intended dead end"
                    : mistake.isCertain() ? "A dead end" : "A likely dead end";
            String outcome = mistake.isCertain() ? "can no longer be done" : "seems impossible";
            return "%s\n%s: after it, \"%s\" %s."
                    .formatted(mistake.command(), kind, ruined.step().command(), outcome);
        }
    }
}
