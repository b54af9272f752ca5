package lamplight.ide.canvas;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javax.swing.SwingUtilities;
import lamplight.ide.ui.Command;
import lamplight.language.Compass;
import lamplight.map.Spot;

/** What the mouse and the keys do on any drawing: they pan it, zoom it and choose among its boxes. */
public abstract class CanvasGestures<S extends Spot> extends MouseAdapter {
    private static final int PAN_STEP = 80;

    private final DrawingCanvas<S> canvas;
    private Point pressed = new Point();
    private Point last = new Point();
    private boolean moved;

    protected CanvasGestures(DrawingCanvas<S> canvas) {
        this.canvas = canvas;
        canvas.addMouseListener(this);
        canvas.addMouseMotionListener(this);
        canvas.addMouseWheelListener(this);
        Map.of("UP", Compass.NORTH, "DOWN", Compass.SOUTH, "LEFT", Compass.WEST, "RIGHT", Compass.EAST)
                .forEach((key, way) -> {
                    Command.bind(canvas, key, () -> nextTowards(way).ifPresent(this::select));
                    Command.bind(canvas, "shift " + key, () -> pan(-way.dx() * PAN_STEP, -way.dy() * PAN_STEP));
                });
        List.of("EQUALS", "shift EQUALS", "PLUS", "ADD")
                .forEach(key -> Command.bind(canvas, key, () -> canvas.zoom(DrawingCanvas.ZOOM_STEP)));
        List.of("MINUS", "SUBTRACT")
                .forEach(key -> Command.bind(canvas, key, () -> canvas.zoom(1 / DrawingCanvas.ZOOM_STEP)));
        Command.bind(canvas, "0", canvas::fit);
        Command.bind(canvas, "ENTER", () -> canvas.selectedSpot().ifPresent(this::open));
    }

    /** A box was clicked, or reached with the arrow keys. */
    protected abstract void select(S spot);

    /** Enter was pressed on a box. */
    protected abstract void open(S spot);

    /** The box that a click at a point means. */
    protected abstract Optional<S> targetAt(Point point);

    protected void drag(Point from, Point to) {
        pan(to.x - from.x, to.y - from.y);
    }

    private void pan(int dx, int dy) {
        canvas.move(() -> canvas.viewport().pan(dx, dy));
    }

    /** The nearest box that lies that way, with straying to the side counting against it. */
    private Optional<S> nextTowards(Compass way) {
        List<S> spots = canvas.drawing().spots();
        if (canvas.selectedSpot().isEmpty()) {
            return spots.stream().findFirst();
        }
        Rectangle2D from = canvas.selectedSpot().get().box();
        ToDoubleFunction<S> right = spot -> spot.box().getCenterX() - from.getCenterX();
        ToDoubleFunction<S> down = spot -> spot.box().getCenterY() - from.getCenterY();
        ToDoubleFunction<S> ahead = spot -> right.applyAsDouble(spot) * way.dx() + down.applyAsDouble(spot) * way.dy();
        ToDoubleFunction<S> aside =
                spot -> Math.abs(right.applyAsDouble(spot) * way.dy() + down.applyAsDouble(spot) * way.dx());
        return spots.stream()
                .filter(spot -> ahead.applyAsDouble(spot) > 1)
                .min(Comparator.comparingDouble(spot -> ahead.applyAsDouble(spot) + 3 * aside.applyAsDouble(spot)));
    }

    @Override
    public void mousePressed(MouseEvent event) {
        canvas.requestFocusInWindow();
        pressed = event.getPoint();
        last = pressed;
        moved = false;
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        moved |= event.getPoint().distance(pressed) > UIScale.scale(4);
        if (moved) {
            drag(last, event.getPoint());
            last = event.getPoint();
        }
    }

    protected boolean endsClick(MouseEvent release) {
        return !moved && SwingUtilities.isLeftMouseButton(release);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (endsClick(event)) {
            targetAt(event.getPoint()).ifPresent(this::select);
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        canvas.move(() -> Wheel.ofSystem().apply(event, canvas.viewport()));
    }
}
