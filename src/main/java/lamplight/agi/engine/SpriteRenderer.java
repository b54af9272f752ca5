package lamplight.agi.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import lamplight.agi.format.Colours;
import lamplight.agi.format.Planes;
import lamplight.agi.format.View;
import lamplight.agi.model.Flag;

/** Draws the objects over the picture, and shows on the screen only what has changed, so that text lasts until then. */
final class SpriteRenderer {
    private static final int LOWEST_DEPTH = 3;

    /** Part of the picture. */
    record Area(int left, int top, int width, int height) {
        static final Area ALL = new Area(0, 0, Planes.WIDTH, Planes.HEIGHT);

        static Area of(Sprite sprite) {
            return new Area(sprite.x, sprite.y - sprite.height + 1, sprite.width, sprite.height);
        }
    }

    /** The picture with the objects on it. */
    final Planes scene = new Planes();

    /** Whether the screen has the picture on it, and not an older one or a page of text. */
    boolean pictureShown;

    boolean textMode;

    private final State state;
    private final ResourceCache cache;
    private final Screen screen;
    private final Map<Integer, Area> shown = new TreeMap<>();

    SpriteRenderer(State state, ResourceCache cache, Screen screen) {
        this.state = state;
        this.cache = cache;
        this.screen = screen;
    }

    void showAll() {
        redraw(sprite -> true);
        show(Area.ALL);
    }

    /** The same, but it leaves any text or window that lies over the picture. */
    void showAllBehindText() {
        redraw(any -> false);
        shown.clear();
        state.sprites().stream().filter(Sprite::isShown).forEach(sprite -> shown.put(sprite.number, Area.of(sprite)));
        int top = state.pictureRow * Screen.CELL;
        for (int y = 0; y < Planes.HEIGHT && pictureShown; y++) {
            for (int x = 0; x < Screen.WIDTH; x++) {
                if (screen.hasPictureAt(x, top + y)) {
                    screen.plotPicture(x, top + y, scene.visual[y * Planes.WIDTH + x / 2]);
                }
            }
        }
    }

    void copyFrom(SpriteRenderer other) {
        scene.copyFrom(other.scene);
        shown.putAll(other.shown);
        pictureShown = other.pictureShown;
        textMode = other.textMode;
    }

    /** Draws every object afresh, and shows the old and new places of those that pass a test. */
    void redraw(Predicate<Sprite> changed) {
        List<Sprite> sprites = state.sprites();
        scene.copyFrom(state.background);
        sprites.stream()
                .filter(Sprite::isShown)
                .sorted(Comparator.comparing(Sprite::isActive).thenComparingInt(SpriteRenderer::depthOf))
                .forEach(sprite -> {
                    boolean visible = stamp(sprite, scene);
                    if (sprite.isEgo()) {
                        state.set(Flag.EGO_HIDDEN, !visible);
                    }
                });
        for (Sprite sprite : sprites) {
            if (changed.test(sprite)) {
                Optional.ofNullable(shown.remove(sprite.number)).ifPresent(this::show);
                if (sprite.isShown()) {
                    shown.put(sprite.number, Area.of(sprite));
                    show(Area.of(sprite));
                }
            }
        }
    }

    private static int depthOf(Sprite sprite) {
        return sprite.is(Sprite.Switch.FIXED_PRIORITY) ? 48 + 12 * (sprite.priority - 5) : sprite.y;
    }

    /** Returns whether any of it showed. */
    boolean stamp(Sprite sprite, Planes planes) {
        View.Cel cel = cache.celOf(sprite);
        boolean visible = false;
        for (int row = 0; row < cel.height; row++) {
            for (int column = 0; column < cel.width; column++) {
                int x = sprite.x + column;
                int y = sprite.y - cel.height + 1 + row;
                int pixel = y * Planes.WIDTH + x;
                if (cel.at(column, row) != Colours.CLEAR
                        && Planes.contains(x, y)
                        && sprite.priority >= depthAt(pixel, planes)) {
                    planes.visual[pixel] = (byte) cel.at(column, row);
                    planes.priority[pixel] = planes.priority[pixel] < LOWEST_DEPTH
                            ? planes.priority[pixel]
                            : (byte) Math.min(15, sprite.priority);
                    visible = true;
                }
            }
        }
        return visible;
    }

    /** A control line has the depth of what lies below it. */
    private static int depthAt(int pixel, Planes planes) {
        for (int below = pixel; below < planes.priority.length; below += Planes.WIDTH) {
            if (planes.priority[below] >= LOWEST_DEPTH) {
                return planes.priority[below];
            }
        }
        return 0;
    }

    void show(Area area) {
        if (pictureShown && !textMode) {
            show(area, scene.visual);
        }
    }

    void show(Area area, byte[] plane) {
        int top = state.pictureRow * Screen.CELL;
        for (int y = Math.max(0, area.top()); y < Math.min(Planes.HEIGHT, area.top() + area.height()); y++) {
            for (int x = Math.max(0, area.left()); x < Math.min(Planes.WIDTH, area.left() + area.width()); x++) {
                screen.plotPicture(2 * x, top + y, plane[y * Planes.WIDTH + x]);
                screen.plotPicture(2 * x + 1, top + y, plane[y * Planes.WIDTH + x]);
            }
        }
    }

    /** Paints an object into the background for good, with a box of some control value round its foot. */
    void addToPicture(Sprite sprite, int control) {
        stamp(sprite, state.background);
        int rows = 1;
        while (rows < sprite.height
                && sprite.y - rows >= 0
                && state.priorityAt(sprite.y - rows) == state.priorityAt(sprite.y)) {
            rows++;
        }
        for (int row = 0; row < rows && control <= LOWEST_DEPTH; row++) {
            for (int column = 0; column < sprite.width; column++) {
                boolean onEdge = row == 0 || row == rows - 1 || column == 0 || column == sprite.width - 1;
                if (onEdge && Planes.contains(sprite.x + column, sprite.y - row)) {
                    state.background.priority[(sprite.y - row) * Planes.WIDTH + sprite.x + column] = (byte) control;
                }
            }
        }
    }
}
