package lamplight.ide.plot;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lamplight.ide.canvas.DrawingCanvas;
import lamplight.language.PuzzleChart;
import lamplight.map.chart.ChartDrawer;
import lamplight.map.chart.ChartLayout;
import lamplight.map.chart.ChartSpot;
import lamplight.map.chart.Progress;

/** Shows a chart large enough to read, at its top or at the steps that can be done next. */
public final class ChartCanvas extends DrawingCanvas<ChartSpot> {
    private static final float SMALLEST_READABLE = 0.75f;

    /** A chart may be this small, if that shows the whole of it. */
    private static final float SMALLEST_WHOLE = 0.6f;

    private Progress progress = Progress.NOT_PLAYING;
    private Optional<ChartSpot> selected = Optional.empty();

    /** What should be in view, the most important first. */
    private List<ChartSpot.OfStep> wantedInView = List.of();

    ChartCanvas() {
        super("Puzzle chart", ChartDrawer.draw(PuzzleChart.EMPTY));
    }

    void show(ChartLayout layout, Progress now) {
        Progress before = progress;
        progress = now;
        Comparator<ChartSpot.OfStep> justOpenedFirst = Comparator.comparing(spot -> before.isOpen(spot.step()));
        Predicate<ChartSpot.OfStep> isWanted = spot -> now.equals(Progress.NOT_PLAYING)
                || now.isOpen(spot.step())
                || (now.open().isEmpty() && spot.isWin());
        wantedInView = layout.steps().stream()
                .filter(isWanted)
                .sorted(justOpenedFirst.thenComparingDouble(spot -> spot.box().getCenterY()))
                .toList();
        show(ChartDrawer.draw(layout, now));
    }

    @Override
    protected void chooseView() {
        Rectangle2D whole = drawing().bounds();
        viewport().fit(whole, getSize());
        if (viewport().scale() < UIScale.scale(SMALLEST_WHOLE) && !wantedInView.isEmpty()) {
            double fullWidth = Math.min(UIScale.scale(1f), getWidth() / whole.getWidth());
            double scale = Math.max(UIScale.scale(SMALLEST_READABLE), fullWidth);
            viewport().zoom(scale / viewport().scale(), new Point());
            viewport().centreWithin(mostThatFits(), whole, getSize());
        }
    }

    private Rectangle2D mostThatFits() {
        Rectangle2D area = wantedInView.get(0).box();
        int margin = UIScale.scale(12);
        for (ChartSpot spot : wantedInView) {
            Rectangle2D larger = area.createUnion(spot.box());
            Rectangle inPanel = viewport().toPanel(larger);
            if (inPanel.width <= getWidth() - margin && inPanel.height <= getHeight() - margin) {
                area = larger;
            }
        }
        return area;
    }

    void select(ChartSpot spot) {
        selected = Optional.of(spot);
        getAccessibleContext().setAccessibleDescription(describe(spot));
        if (!isInView(spot)) {
            viewport().centreWithin(spot.box(), drawing().bounds(), getSize());
        }
        repaint();
    }

    @Override
    public Optional<ChartSpot> selectedSpot() {
        return selected.filter(drawing().spots()::contains);
    }

    String describe(ChartSpot spot) {
        if (spot instanceof ChartSpot.OfStep box && progress.isDone(box.step())) {
            return spot.description() + "\nDone in this play.";
        }
        if (spot instanceof ChartSpot.OfStep box && progress.isOpen(box.step())) {
            return spot.description() + "\nIt can be done next.";
        }
        return spot.description();
    }
}
