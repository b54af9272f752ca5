package lamplight.ide.map;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Optional;
import javax.swing.SwingUtilities;
import lamplight.ide.canvas.CanvasGestures;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.Palette;
import lamplight.language.Compass;
import lamplight.language.WorldMap;
import lamplight.map.RoomSpot;

/** What the mouse and the keys do to rooms. Dragging from one of a room's handles makes an exit. */
final class MapGestures extends CanvasGestures<RoomSpot> {
    private static final int HANDLE = 5;

    private record Handle(RoomSpot spot, Compass side) {}

    private final MapCanvas canvas;
    private final RoomCommands rooms;
    private Optional<RoomSpot> hovered = Optional.empty();
    private Optional<Handle> dragged = Optional.empty();
    private Optional<Point> draggedTo = Optional.empty();

    MapGestures(MapCanvas canvas, RoomCommands rooms) {
        super(canvas);
        this.canvas = canvas;
        this.rooms = rooms;
        canvas.paintOver(this::paint);
        Listeners.onContextMenu(canvas, point -> canvas.spotAt(point, 0).ifPresent(spot -> showMenu(spot, point)));
        Command.bind(canvas, "F2", () -> canvas.selectedSpot().ifPresent(spot -> rooms.rename(spot.room())));
        List.of("CONTEXT_MENU", "shift F10", "SPACE")
                .forEach(key -> Command.bind(
                        canvas, key, () -> canvas.selectedSpot().ifPresent(spot -> showMenu(spot, centreOf(spot)))));
    }

    private void showMenu(RoomSpot spot, Point point) {
        canvas.selected.set(Optional.of(spot.room().id()));
        Menus.popup(rooms.menuFor(spot.room(), canvas.drawing())).show(canvas, point.x, point.y);
    }

    private Point centreOf(RoomSpot spot) {
        Rectangle box = canvas.viewport().toPanel(spot.box());
        return new Point((int) box.getCenterX(), (int) box.getCenterY());
    }

    @Override
    protected void select(RoomSpot spot) {
        canvas.selected.set(Optional.of(spot.room().id()));
        rooms.reveal(spot.room());
    }

    @Override
    protected void open(RoomSpot spot) {
        rooms.edit(spot.room());
    }

    @Override
    protected Optional<RoomSpot> targetAt(Point point) {
        return canvas.spotAt(point, UIScale.scale(HANDLE));
    }

    private List<Handle> handlesOf(RoomSpot spot) {
        boolean tooSmall = canvas.viewport().toPanel(spot.box()).height < UIScale.scale(4 * HANDLE);
        return tooSmall || spot.room().is(WorldMap.Trait.MISSING)
                ? List.of()
                : rooms.sides().stream().map(side -> new Handle(spot, side)).toList();
    }

    private Point pointOf(Handle handle) {
        Rectangle box = canvas.viewport().toPanel(handle.spot().box());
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
        Optional<RoomSpot> spot = canvas.spotAt(event.getPoint(), UIScale.scale(HANDLE + 2));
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
        super.mousePressed(event);
        dragged = SwingUtilities.isLeftMouseButton(event) ? handleAt(event.getPoint()) : Optional.empty();
        draggedTo = Optional.empty();
    }

    @Override
    protected void drag(Point from, Point to) {
        if (dragged.isEmpty()) {
            super.drag(from, to);
        } else {
            draggedTo = Optional.of(to);
            canvas.repaint();
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        Optional<Handle> handle = dragged;
        Optional<RoomSpot> target = targetAt(event.getPoint());
        dragged = Optional.empty();
        hovered = Optional.empty();
        canvas.repaint();
        if (endsClick(event)) {
            super.mouseReleased(event);
        } else if (handle.isPresent()
                && canvas.contains(event.getPoint())
                && !target.equals(handle.map(Handle::spot))) {
            rooms.connect(
                    handle.get().spot().room(),
                    handle.get().side().word(),
                    target.map(RoomSpot::room),
                    canvas.drawing());
        }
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
        dragged.ifPresent(handle -> draggedTo.ifPresent(end -> paintNewExit(graphics, handle, end, 2 * radius)));
    }

    private void paintNewExit(Graphics2D graphics, Handle handle, Point end, int arc) {
        graphics.draw(new Line2D.Double(pointOf(handle), end));
        Rectangle ghost = canvas.viewport().toPanel(handle.spot().box());
        ghost.setLocation(end.x - ghost.width / 2, end.y - ghost.height / 2);
        Rectangle target =
                targetAt(end).map(spot -> canvas.viewport().toPanel(spot.box())).orElse(ghost);
        graphics.setColor(Palette.ACCENT.faded(0.25));
        graphics.fillRoundRect(target.x, target.y, target.width, target.height, arc, arc);
    }
}
