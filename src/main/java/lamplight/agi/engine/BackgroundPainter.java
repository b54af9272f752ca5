package lamplight.agi.engine;

import java.util.List;
import lamplight.agi.format.PicturePainter;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.ResourceKind;

/** Paints pictures and cels into the background, and notes each among its layers. */
final class BackgroundPainter {
    private final State state;
    private final ResourceCache cache;
    private final Animator animator;
    private final SpriteRenderer spriteRenderer;

    BackgroundPainter(State state, ResourceCache cache, Animator animator, SpriteRenderer spriteRenderer) {
        this.state = state;
        this.cache = cache;
        this.animator = animator;
        this.spriteRenderer = spriteRenderer;
    }

    void paintPicture(int number, boolean afresh) {
        Bytes commands = cache.resources.get(ResourceKind.PICTURE, number);
        if (afresh) {
            clear();
        }
        PicturePainter.paint(commands, state.background);
        state.layers.add(new Layers.Layer(List.of(number)));
    }

    /** Returns the part of the picture that it covers. */
    SpriteRenderer.Area paintCel(Layers.Layer cel) {
        Sprite sprite = animator.standIn(cel.number(0), cel.number(1), cel.number(2), cel.number(3), cel.number(4));
        sprite.priority = cel.number(5) == 0 ? state.priorityAt(sprite.y) : cel.number(5);
        spriteRenderer.addToPicture(sprite, cel.number(6));
        state.layers.add(cel);
        return SpriteRenderer.Area.of(sprite);
    }

    void paintAfresh(List<Layers.Layer> layers) {
        clear();
        for (Layers.Layer layer : layers) {
            if (layer.isPicture()) {
                paintPicture(layer.number(0), false);
            } else {
                paintCel(layer);
            }
        }
    }

    private void clear() {
        state.background.clear();
        state.layers.clear();
    }
}
