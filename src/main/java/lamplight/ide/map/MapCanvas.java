package lamplight.ide.map;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import lamplight.ide.editor.SourceView;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.Widgets;
import lamplight.language.WorldMap;
import lamplight.map.Drawing;
import lamplight.tasks.Property;
import org.jspecify.annotations.Nullable;

/** Shows a map, with the selected room, the player and the rooms visited marked over it. */
public final class MapCanvas extends JComponent implements Accessible, SourceView {
    /** A map is not shown smaller than this until the author asks, because its names could not be read. */
    private static final double SMALLEST_READABLE = 0.34;

    final Viewport viewport = new Viewport();
    final Property<Optional<String>> selected = new Property<>(Optional.empty());

    private @Nullable TileCache tiles;
    private Drawing drawing = Drawing.of(new WorldMap(List.of(), List.of()));
    private Optional<String> player = Optional.empty();
    private Set<String> visited = Set.of();
    private Set<String> unexplored = Set.of();
    private Consumer<Graphics2D> overlay = graphics -> {};

    /** Whether the view is still the one that was chosen for the author, and so is to be chosen again as things change. */
    private boolean automatic = true;

    MapCanvas() {
        Widgets.named(this, "Room map");
        setOpaque(true);
        setFocusable(true);
        selected.onChange(() -> {
            selectedSpot().ifPresent(spot -> {
                reveal(spot);
                getAccessibleContext().setAccessibleDescription(spot.room().title());
            });
            repaint();
        });
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                automatic = true;
                frame();
            }
        });
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessibleJComponent() {};
        }
        return accessibleContext;
    }

    void show(Drawing newDrawing) {
        drawing = newDrawing;

        frame();
    }

    Drawing drawing() {
        return drawing;
    }

    private void frame() {
        if (automatic && getWidth() > 0) {
            viewport.fit(drawing.bounds(), getSize());
            double readable = UIScale.scale((float) SMALLEST_READABLE);
            if (viewport.scale() < readable * 0.7) {
                viewport.zoom(readable / viewport.scale(), new Point());
                player.flatMap(drawing::spotOf)
                        .or(this::selectedSpot)
                        .or(() -> drawing.spots().stream()
                                .filter(spot -> spot.room().is(WorldMap.Trait.START))
                                .findFirst())
                        .or(() -> drawing.spots().stream().findFirst())
                        .ifPresent(spot -> viewport.centre(spot.box(), getSize()));
            }
        }
        repaint();
    }

    void fit() {
        move(() -> viewport.fit(drawing.bounds(), getSize()));
    }

    void zoom(double factor) {
        move(() -> viewport.zoom(factor, new Point(getWidth() / 2, getHeight() / 2)));
    }

    /** Changes the view at the author's wish. */
    void move(Runnable change) {
        automatic = false;
        change.run();
        repaint();
    }

    private void reveal(Drawing.Spot spot) {
        if (!new Rectangle(getSize()).contains(viewport.toPanel(spot.box())) && getMousePosition() == null) {
            viewport.centre(spot.box(), getSize());
        }
    }

    void showPlay(Optional<String> place, Set<String> rooms) {
        if (!place.equals(player)) {
            place.flatMap(drawing::spotOf).ifPresent(this::reveal);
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

    Optional<Drawing.Spot> selectedSpot() {
        return selected.get().flatMap(drawing::spotOf);
    }

    /** The room at a point, or within so many pixels of it. */
    Optional<Drawing.Spot> spotAt(Point point, int reach) {
        Point2D at = viewport.toMap(point);
        double slack = (reach + 0.5) / viewport.scale();
        return drawing.spots().stream()
                .filter(spot -> spot.box().intersects(at.getX() - slack, at.getY() - slack, 2 * slack, 2 * slack))
                .findFirst();
    }

    /** Where a room is in the panel. */
    public Optional<Rectangle> boundsOf(String room) {
        return drawing.spotOf(room).map(spot -> viewport.toPanel(spot.box()));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (tiles == null) {
            tiles = new TileCache();
        }
        tiles.paint((Graphics2D) graphics, drawing, viewport.origin(), viewport.scale(), FlatLaf.isLafDark());
        Graphics2D smooth = Widgets.smooth(graphics);
        for (Drawing.Spot spot : drawing.spots()) {
            String id = spot.room().id();
            boolean marked = visited.contains(id) || unexplored.contains(id);
            if (marked && smooth.getClipBounds().intersects(viewport.toPanel(spot.box()))) {
                smooth.setColor(visited.contains(id) ? Palette.ACCENT.faded(0.17) : Palette.ERROR.faded(0.2));
                smooth.fill(viewport.transform().createTransformedShape(spot.shape()));
            }
        }
        selectedSpot().ifPresent(spot -> ring(smooth, spot, Palette.ACCENT.faded(isFocusOwner() ? 1 : 0.6)));
        player.flatMap(drawing::spotOf).ifPresent(spot -> paintPlayer(smooth, viewport.toPanel(spot.box())));
        overlay.accept(smooth);
        smooth.dispose();
    }

    private void ring(Graphics2D graphics, Drawing.Spot spot, Color colour) {
        Rectangle box = viewport.toPanel(spot.box());
        int arc = (int) (16 * viewport.scale()) + UIScale.scale(4);
        box.grow(UIScale.scale(2), UIScale.scale(2));
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(UIScale.scale(2f)));
        graphics.drawRoundRect(box.x, box.y, box.width - 1, box.height - 1, arc, arc);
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
