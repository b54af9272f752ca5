package lamplight.agi.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lamplight.agi.format.Planes;
import lamplight.agi.format.View;
import lamplight.agi.model.Resources;
import lamplight.agi.model.Var;

/** Changes the objects' cels and moves them, once a cycle. */
final class Animator {
    static final int TOP = 1;
    static final int RIGHT = 2;
    static final int BOTTOM = 3;
    static final int LEFT = 4;

    /** In version 3, this flag lets a view of more than four loops face the way that it goes. Earlier, it is the game's own. */
    private static final int TURNS_EVERY_VIEW = 20;

    private final State state;
    private final ResourceCache cache;
    private final PositionRules positions;
    private final MotionPlanner motion;
    private final SpriteRenderer spriteRenderer;

    Animator(
            State state,
            ResourceCache cache,
            PositionRules positions,
            MotionPlanner motion,
            SpriteRenderer spriteRenderer) {
        this.state = state;
        this.cache = cache;
        this.positions = positions;
        this.motion = motion;
        this.spriteRenderer = spriteRenderer;
    }

    void setView(Sprite sprite, int view) {
        sprite.view = view;
        setLoop(sprite, sprite.loop < cache.viewOf(sprite).loops().size() ? sprite.loop : 0);
    }

    void setLoop(Sprite sprite, int loop) {
        sprite.loop = loop;
        setCel(sprite, sprite.cel < cache.loopOf(sprite).size() ? sprite.cel : 0);
    }

    /** An object that then sticks out of the picture is pushed back in. */
    void setCel(Sprite sprite, int number) {
        sprite.cel = number;
        View.Cel cel = cache.celOf(sprite);
        sprite.width = cel.width;
        sprite.height = cel.height;
        if (sprite.x + cel.width > Planes.WIDTH) {
            sprite.x = Math.max(0, Planes.WIDTH - cel.width);
            sprite.turn(Sprite.Switch.REPOSITIONED, true);
        }
        if (sprite.y < cel.height - 1) {
            sprite.y = sprite.is(Sprite.Switch.IGNORES_HORIZON)
                    ? cel.height - 1
                    : Math.max(cel.height - 1, state.horizon + 1);
            sprite.turn(Sprite.Switch.REPOSITIONED, true);
        }
    }

    /** An object that is none of the game's, within the picture's edges. */
    Sprite standIn(int view, int loop, int cel, int x, int y) {
        Sprite sprite = new Sprite(Resources.MOST);
        sprite.turn(Sprite.Switch.IGNORES_HORIZON, true);
        sprite.view = view;
        sprite.loop = loop;
        sprite.x = x;
        sprite.y = Math.min(Planes.HEIGHT - 1, y);
        setCel(sprite, cel);
        return sprite;
    }

    void animate() {
        List<Sprite> all = state.sprites();
        List<Sprite> active = all.stream().filter(Sprite::isActive).toList();
        if (active.isEmpty()) {
            return;
        }
        active.forEach(this::face);
        active.forEach(this::cycle);
        List.of(Var.EDGE_EGO_HIT, Var.OBJ_HIT_EDGE, Var.EDGE_OBJ_HIT).forEach(edge -> state.set(edge, 0));
        List<Sprite> moved = new ArrayList<>();
        for (Sprite sprite : active) {
            if (sprite.stepCounter > 1) {
                sprite.stepCounter--;
            } else {
                move(sprite, all);
                moved.add(sprite);
            }
        }
        spriteRenderer.redraw(Sprite::isActive);
        for (Sprite sprite : moved) {
            sprite.turn(Sprite.Switch.STUCK, sprite.x == sprite.previousX && sprite.y == sprite.previousY);
            sprite.stayPut();
        }
        state.ego().switches.removeAll(Set.of(Sprite.Switch.ON_WATER, Sprite.Switch.ON_LAND));
    }

    private void face(Sprite sprite) {
        int loops = cache.viewOf(sprite).loops().size();
        boolean turns = loops > 4 ? cache.resources.isVersion3() && state.flag(TURNS_EVERY_VIEW) : loops > 1;
        if (sprite.is(Sprite.Switch.FIXED_LOOP) || sprite.stepCounter != 1 || !turns) {
            return;
        }
        if (sprite.dx() != 0) {
            setLoop(sprite, sprite.dx() > 0 ? 0 : 1);
        } else if (sprite.dy() != 0 && loops >= 4) {
            setLoop(sprite, sprite.dy() > 0 ? 2 : 3);
        }
    }

    private void cycle(Sprite sprite) {
        if (!sprite.is(Sprite.Switch.CYCLING) || sprite.cycleCounter == 0 || --sprite.cycleCounter > 0) {
            return;
        }
        sprite.cycleCounter = sprite.cycleTime;
        if (sprite.switches.remove(Sprite.Switch.SKIPS_AN_ADVANCE)) {
            return;
        }
        int cels = Math.max(1, cache.loopOf(sprite).size());
        setCel(
                sprite,
                switch (sprite.cycling) {
                    case FORWARD -> (sprite.cel + 1) % cels;
                    case BACKWARD -> (sprite.cel + cels - 1) % cels;
                    case TO_END -> Math.min(cels - 1, sprite.cel + 1);
                    case TO_START -> Math.max(0, sprite.cel - 1);
                });
        if ((sprite.cycling == Sprite.Cycling.TO_END && sprite.cel == cels - 1)
                || (sprite.cycling == Sprite.Cycling.TO_START && sprite.cel == 0)) {
            state.setFlag(sprite.cyclingFlag, true);
            sprite.turn(Sprite.Switch.CYCLING, false);
            sprite.direction = 0;
            sprite.cycling = Sprite.Cycling.FORWARD;
        }
    }

    private void move(Sprite sprite, List<Sprite> all) {
        sprite.stepCounter = sprite.stepTime;
        int fromX = sprite.x;
        int fromY = sprite.y;
        int stride = sprite.switches.remove(Sprite.Switch.REPOSITIONED) ? 0 : sprite.stepSize;
        int edge = place(sprite, fromX + sprite.dx() * stride, fromY + sprite.dy() * stride);
        if (!positions.isFree(sprite, all)) {
            sprite.x = fromX;
            sprite.y = fromY;
            positions.moveToFreePlace(sprite);
        } else if (edge != 0) {
            state.set(sprite.isEgo() ? Var.EDGE_EGO_HIT : Var.EDGE_OBJ_HIT, edge);
            if (!sprite.isEgo()) {
                state.set(Var.OBJ_HIT_EDGE, sprite.number);
            }
            if (sprite.motion == Sprite.Motion.MOVE_TO) {
                motion.arrive(sprite);
            }
        }
    }

    /** Puts an object as near to a place as the picture's edges allow, and returns the edge that stopped it, or 0. */
    private int place(Sprite sprite, int x, int y) {
        int highest = Math.max(sprite.height - 1, sprite.is(Sprite.Switch.IGNORES_HORIZON) ? 0 : state.horizon + 1);
        sprite.x = Math.max(0, Math.min(Planes.WIDTH - sprite.width, x));
        sprite.y = Math.min(Planes.HEIGHT - 1, Math.max(highest, y));
        if (sprite.y != y) {
            return sprite.y > y ? TOP : BOTTOM;
        }
        return sprite.x == x ? 0 : sprite.x > x ? LEFT : RIGHT;
    }
}
