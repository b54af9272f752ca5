package lamplight.ide.plot;

import java.awt.BorderLayout;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.JPanel;
import lamplight.ide.canvas.CanvasPanel;
import lamplight.ide.canvas.DrawingKind;
import lamplight.language.PuzzleChart;
import lamplight.map.Drawing;
import lamplight.map.chart.ChartDrawer;
import lamplight.map.chart.ChartLayout;
import lamplight.map.chart.ChartSpot;
import lamplight.map.chart.Progress;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;

/** A puzzle chart that can be panned, zoomed and exported, and whose steps are ticked off during play. */
public final class ChartView extends JPanel {
    public static final DrawingKind KIND =
            new DrawingKind("puzzle chart", "-puzzles", "Ticked: done in play. Blue: can be done next.");

    /** Hears which box the author chooses. */
    public interface Listener {
        /** It was clicked, or reached with the arrow keys. The keyboard should stay on the chart. */
        void select(ChartSpot spot);

        /** Enter was pressed on it. */
        void open(ChartSpot spot);
    }

    private final Worker worker;
    private final ChartCanvas canvas = new ChartCanvas();
    private final CanvasPanel content;
    private PuzzleChart wanted = PuzzleChart.EMPTY;
    private ChartLayout layout = ChartLayout.EMPTY;
    private Optional<Set<Integer>> done = Optional.empty();

    public ChartView(
            Worker worker,
            Property<Boolean> showsLegend,
            Runnable maximise,
            Consumer<Drawing<?>> export,
            Listener listener) {
        super(new BorderLayout());
        this.worker = worker;
        new ChartGestures(canvas, listener);
        content = new CanvasPanel(canvas, KIND, showsLegend, maximise, () -> export.accept(drawing()));
        content.showLegend(showsLegend.get());
        add(content);
    }

    /** The owner passes on changes to the setting, because it knows when to stop watching. */
    public void showLegend(boolean visible) {
        content.showLegend(visible);
    }

    /** The chart appears once it has been laid out on the worker. */
    public void show(PuzzleChart chart) {
        if (!chart.equals(wanted)) {
            wanted = chart;
            worker.compute(() -> ChartLayout.of(chart), this::use);
        }
    }

    private void use(ChartLayout fresh) {
        Rectangle2D before = canvas.drawing().bounds();
        layout = fresh;
        redraw();
        if (!canvas.drawing().bounds().equals(before)) {
            // Where the author was looking, there may now be nothing.
            canvas.resetView();
        }
    }

    /** Ticks off the steps with these ids, and marks those that can be done next. */
    public void showDone(Set<Integer> ids) {
        if (!done.equals(Optional.of(ids))) {
            done = Optional.of(Set.copyOf(ids));
            redraw();
        }
    }

    /** Takes the marks of play away. */
    public void showNoPlay() {
        if (done.isPresent()) {
            done = Optional.empty();
            redraw();
        }
    }

    /** The chart as it is exported, without the marks of play. */
    public Drawing<ChartSpot> drawing() {
        return ChartDrawer.draw(layout, Progress.NOT_PLAYING);
    }

    private void redraw() {
        canvas.show(layout, done.map(ids -> Progress.of(layout, ids)).orElse(Progress.NOT_PLAYING));
    }
}
