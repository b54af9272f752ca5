package lamplight.ide.plot;

import java.awt.Point;
import java.awt.event.MouseEvent;
import java.util.Optional;
import lamplight.ide.canvas.CanvasGestures;
import lamplight.ide.ui.Widgets;
import lamplight.map.chart.ChartSpot;

/** What the mouse and the keys do to steps and dead ends. */
final class ChartGestures extends CanvasGestures<ChartSpot> {
    private final ChartCanvas canvas;
    private final ChartView.Listener listener;

    ChartGestures(ChartCanvas canvas, ChartView.Listener listener) {
        super(canvas);
        this.canvas = canvas;
        this.listener = listener;
    }

    @Override
    protected void select(ChartSpot spot) {
        canvas.select(spot);
        listener.select(spot);
    }

    @Override
    protected void open(ChartSpot spot) {
        listener.open(spot);
    }

    @Override
    protected Optional<ChartSpot> targetAt(Point point) {
        return canvas.spotAt(point, 0);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        canvas.setToolTipText(targetAt(event.getPoint())
                .map(canvas::describe)
                .map(Widgets::tooltip)
                .orElse(null));
    }
}
