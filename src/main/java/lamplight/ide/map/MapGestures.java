package lamplight.ide.map;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javax.swing.SwingUtilities;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.Palette;
import lamplight.language.Compass;
import lamplight.language.WorldMap;
import lamplight.map.Drawing;

/** What the mouse and the keys do on the map. Dragging from one of a room's handles makes an exit. */
final class MapGestures extends MouseAdapter {
    static final double ZOOM_STEP = 1.25;

    private static final int HANDLE = 5;
    private static final int PAN_STEP = 80;

    private record Handle(Drawing.Spot spot, Compass side) {}

    private final MapCanvas canvas;
    private final RoomCommands rooms;
    private Optional<Drawing.Spot> hovered = Optional.empty();
    private Optional<Handle> dragged = Optional.empty();
    private Point pressed = new Point();
    private Point last = new Point();
    private boolean moved;

    MapGestures(MapCanvas canvas, RoomCommands rooms) {
        this.canvas = canvas;
        this.rooms = rooms;
        canvas.addMouseListener(this);
        canvas.addMouseMotionListener(this);
        canvas.addMouseWheelListener(this);
        canvas.paintOver(this::paint);
        Listeners.onContextMenu(canvas, point -> canvas.spotAt(point, 0).ifPresent(spot -> showMenu(spot, point)));
        Map.of("UP", Compass.NORTH, "DOWN", Compass.SOUTH, "LEFT", Compass.WEST, "RIGHT", Compass.EAST)
                .forEach((key, way) -> {
                    Command.bind(canvas, key, () -> selectTowards(way));
                    Command.bind(
                            canvas,
                            "shift " + key,
                            () -> canvas.move(() -> canvas.viewport.pan(-way.dx() * PAN_STEP, -way.dy() * PAN_STEP)));
                });
        List.of("EQUALS", "shift EQUALS", "PLUS", "ADD")
                .forEach(key -> Command.bind(canvas, key, () -> canvas.zoom(ZOOM_STEP)));
        List.of("MINUS", "SUBTRACT").forEach(key -> Command.bind(canvas, key, () -> canvas.zoom(1 / ZOOM_STEP)));
        Command.bind(canvas, "0", canvas::fit);
        Command.bind(canvas, "ENTER", () -> canvas.selectedSpot().ifPresent(spot -> rooms.edit(spot.room())));
        Command.bind(canvas, "F2", () -> canvas.selectedSpot().ifPresent(spot -> rooms.rename(spot.room())));
        List.of("CONTEXT_MENU", "shift F10", "SPACE")
                .forEach(key -> Command.bind(
                        canvas, key, () -> canvas.selectedSpot().ifPresent(spot -> showMenu(spot, centreOf(spot)))));
    }

    private void showMenu(Drawing.Spot spot, Point point) {
        canvas.selected.set(Optional.of(spot.room().id()));
        Menus.popup(rooms.menuFor(spot.room(), canvas.drawing())).show(canvas, point.x, point.y);
    }

    private Point centreOf(Drawing.Spot spot) {
        Rectangle box = canvas.viewport.toPanel(spot.box());
        return new Point((int) box.getCenterX(), (int) box.getCenterY());
    }

    /** The nearest room that lies that way, with straying to the side counting against it. */
    private void selectTowards(Compass way) {
        List<Drawing.Spot> spots = canvas.drawing().spots();
        Optional<Drawing.Spot> next = spots.stream().findFirst();
        if (canvas.selectedSpot().isPresent()) {
            Rectangle2D from = canvas.selectedSpot().get().box();
            ToDoubleFunction<Drawing.Spot> ahead = spot ->
                    (spot.box().getX() - from.getX()) * way.dx() + (spot.box().getY() - from.getY()) * way.dy();
            ToDoubleFunction<Drawing.Spot> aside = spot -> Math.abs(
                    (spot.box().getX() - from.getX()) * way.dy() + (spot.box().getY() - from.getY()) * way.dx());
            next = spots.stream()
                    .filter(spot -> ahead.applyAsDouble(spot) > 0)
                    .min(Comparator.comparingDouble(spot -> ahead.applyAsDouble(spot) + 3 * aside.applyAsDouble(spot)));
        }
        next.ifPresent(this::select);
    }

    private void select(Drawing.Spot spot) {
        canvas.selected.set(Optional.of(spot.room().id()));
        rooms.reveal(spot.room());
    }

    private List<Handle> handlesOf(Drawing.Spot spot) {
        boolean tooSmall = canvas.viewport.toPanel(spot.box()).height < UIScale.scale(4 * HANDLE);
        return tooSmall || spot.room().is(WorldMap.Trait.MISSING)
                ? List.of()
                : rooms.sides().stream().map(side -> new Handle(spot, side)).toList();
    }

    private Point pointOf(Handle handle) {
        Rectangle box = canvas.viewport.toPanel(handle.spot().box());
        Point centre = centreOf(handle.spot());
        return new Point(
                centre.x + handle.side().dx() * box.width / 2,
                centre.y + handle.side().dy() * box.height / 2);
    }

    private Optional<Handle> handleAt(Point point) {
        return canvas.spotAt(point, UIScale.scale(HANDLE + 2)).stream()
                .flatMap(spot -> handlesOf(spot).stream())
                .filter(handle -> pointOf(handle).distance(point) <= UIScale.scale(HANDLE + 2))
                .findFirst();
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        Optional<Drawing.Spot> spot = canvas.spotAt(event.getPoint(), UIScale.scale(HANDLE + 2));
        Optional<Handle> handle = handleAt(event.getPoint());
        canvas.setCursor(
                Cursor.getPredefinedCursor(handle.isPresent() ? Cursor.CROSSHAIR_CURSOR : Cursor.DEFAULT_CURSOR));
        canvas.setToolTipText(
                handle.map(each -> "Drag to make an exit " + each.side().word())
                        .or(() -> spot.map(each -> rooms.describe(each.room())))
                        .orElse(null));
        if (!spot.equals(hovered)) {
            hovered = spot;
            canvas.repaint();
        }
    }

    @Override
    public void mouseExited(MouseEvent event) {
        hovered = Optional.empty();
        canvas.repaint();
    }

    @Override
    public void mousePressed(MouseEvent event) {
        canvas.requestFocusInWindow();
        pressed = event.getPoint();
        last = pressed;
        moved = false;
        dragged = SwingUtilities.isLeftMouseButton(event) ? handleAt(pressed) : Optional.empty();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        moved |= event.getPoint().distance(pressed) > UIScale.scale(4);
        if (moved) {
            if (dragged.isEmpty()) {
                canvas.move(() -> canvas.viewport.pan(event.getX() - last.x, event.getY() - last.y));
            }
            last = event.getPoint();
            canvas.repaint();
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        Optional<Handle> handle = dragged;
        Optional<Drawing.Spot> target = canvas.spotAt(event.getPoint(), UIScale.scale(HANDLE));
        dragged = Optional.empty();
        hovered = Optional.empty();
        canvas.repaint();
        if (!moved && SwingUtilities.isLeftMouseButton(event)) {
            target.ifPresent(this::select);
        } else if (handle.isPresent()
                && canvas.contains(event.getPoint())
                && !target.equals(handle.map(Handle::spot))) {
            rooms.connect(
                    handle.get().spot().room(),
                    handle.get().side().word(),
                    target.map(Drawing.Spot::room),
                    canvas.drawing());
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        canvas.move(() ->
                canvas.viewport.zoom(Math.pow(ZOOM_STEP, -event.getPreciseWheelRotation() * 0.6), event.getPoint()));
    }

    private void paint(Graphics2D graphics) {
        int radius = UIScale.scale(HANDLE - 1);
        graphics.setStroke(new BasicStroke(UIScale.scale(1.5f)));
        for (Handle handle : dragged.map(List::of)
                .orElseGet(() -> hovered.map(this::handlesOf).orElse(List.of()))) {
            Point point = pointOf(handle);
            graphics.setColor(Palette.BACKGROUND.color());
            graphics.fillOval(point.x - radius, point.y - radius, 2 * radius, 2 * radius);
            graphics.setColor(Palette.ACCENT.color());
            graphics.drawOval(point.x - radius, point.y - radius, 2 * radius, 2 * radius);
        }
        dragged.filter(handle -> moved).ifPresent(handle -> {
            graphics.draw(new Line2D.Double(pointOf(handle), last));
            Rectangle ghost = canvas.viewport.toPanel(handle.spot().box());
            ghost.setLocation(last.x - ghost.width / 2, last.y - ghost.height / 2);
            Rectangle target = canvas.spotAt(last, UIScale.scale(HANDLE))
                    .map(spot -> canvas.viewport.toPanel(spot.box()))
                    .orElse(ghost);
            graphics.setColor(Palette.ACCENT.faded(0.25));
            graphics.fillRoundRect(target.x, target.y, target.width, target.height, 2 * radius, 2 * radius);
        });
    }
}
