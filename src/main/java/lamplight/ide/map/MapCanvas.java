package lamplight.ide.map;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import lamplight.ide.canvas.DrawingCanvas;
import lamplight.ide.editor.SourceView;
import lamplight.ide.ui.Palette;
import lamplight.language.WorldMap;
import lamplight.map.RoomSpot;
import lamplight.tasks.Property;

/** Shows a map, with the selected room, the player and the rooms visited marked over it. */
public final class MapCanvas extends DrawingCanvas<RoomSpot> implements SourceView {
    /** A map is not shown smaller than this until the author asks, because its names could not be read. */
    private static final double SMALLEST_READABLE = 0.34;

    final Property<Optional<String>> selected = new Property<>(Optional.empty());

    private Optional<String> player = Optional.empty();
    private Set<String> visited = Set.of();
    private Set<String> unexplored = Set.of();
    private Consumer<Graphics2D> overlay = graphics -> {};

    MapCanvas() {
        super("Room map", MapSnapshot.EMPTY.drawing());
        selected.onChange(() -> {
            selectedSpot().ifPresent(spot -> {
                reveal(spot);
                getAccessibleContext().setAccessibleDescription(spot.room().title());
            });
            repaint();
        });
    }

    @Override
    protected void chooseView() {
        viewport().fit(drawing().bounds(), getSize());
        double readable = UIScale.scale((float) SMALLEST_READABLE);
        if (viewport().scale() < readable * 0.7) {
            viewport().zoom(readable / viewport().scale(), new Point());
            player.flatMap(this::spotOf)
                    .or(this::selectedSpot)
                    .or(() -> drawing().spots().stream()
                            .filter(spot -> spot.room().is(WorldMap.Trait.START))
                            .findFirst())
                    .or(() -> drawing().spots().stream().findFirst())
                    .ifPresent(spot -> viewport().centre(spot.box(), getSize()));
        }
    }

    private void reveal(RoomSpot spot) {
        if (!isInView(spot) && getMousePosition() == null) {
            viewport().centre(spot.box(), getSize());
        }
    }

    void showPlay(Optional<String> place, Set<String> rooms) {
        if (!place.equals(player)) {
            place.flatMap(this::spotOf).ifPresent(this::reveal);
        }
        player = place;
        visited = rooms;
        repaint();
    }

    void showUnexplored(Set<String> rooms) {
        unexplored = rooms;
        repaint();
    }

    void paintOver(Consumer<Graphics2D> painter) {
        overlay = painter;
    }

    @Override
    public Optional<RoomSpot> selectedSpot() {
        return selected.get().flatMap(this::spotOf);
    }

    private Optional<RoomSpot> spotOf(String room) {
        return drawing().spots().stream()
                .filter(spot -> spot.room().id().equals(room))
                .findFirst();
    }

    /** Where a room is in the panel. */
    public Optional<Rectangle> boundsOf(String room) {
        return spotOf(room).map(spot -> viewport().toPanel(spot.box()));
    }

    @Override
    protected void paintMarks(Graphics2D graphics) {
        for (RoomSpot spot : drawing().spots()) {
            String id = spot.room().id();
            boolean marked = visited.contains(id) || unexplored.contains(id);
            if (marked && graphics.getClipBounds().intersects(viewport().toPanel(spot.box()))) {
                graphics.setColor(visited.contains(id) ? Palette.ACCENT.faded(0.17) : Palette.ERROR.faded(0.2));
                graphics.fill(viewport().transform().createTransformedShape(spot.shape()));
            }
        }
        super.paintMarks(graphics);
        player.flatMap(this::spotOf)
                .ifPresent(spot -> paintPlayer(graphics, viewport().toPanel(spot.box())));
        overlay.accept(graphics);
    }

    /** The player is a small figure on a disc, at the room's lower left corner. */
    private static void paintPlayer(Graphics2D graphics, Rectangle box) {
        float radius = UIScale.scale(8f);
        float x = box.x + radius / 3;
        float y = box.y + box.height - radius / 3;
        graphics.setColor(Palette.ACCENT.color());
        graphics.fill(new Ellipse2D.Float(x - radius, y - radius, 2 * radius, 2 * radius));
        graphics.setColor(Palette.BACKGROUND.color());
        graphics.fill(new Ellipse2D.Float(x - radius * 0.28f, y - radius * 0.62f, radius * 0.56f, radius * 0.56f));
        graphics.fill(new Arc2D.Float(x - radius * 0.5f, y + radius * 0.06f, radius, radius, 0, 180, Arc2D.CHORD));
    }
}
