package lamplight.agi.engine;

import java.util.List;
import lamplight.agi.format.Planes;
import lamplight.agi.model.Flag;

/** Where an object may stand. */
final class PositionRules {
    private static final int WALL = 0;
    private static final int BLOCK = 1;
    private static final int TRIGGER = 2;
    private static final int WATER = 3;
    private static final int FOREMOST = 15;
    private static final int LONGEST_LEG = 2 * Planes.HEIGHT;

    private final State state;

    PositionRules(State state) {
        this.state = state;
    }

    /** Moves an object along a spiral until it may stand where it is. If it may stand nowhere, it stays. Returns the steps taken. */
    int moveToFreePlace(Sprite sprite) {
        if (!sprite.is(Sprite.Switch.IGNORES_HORIZON) && sprite.y <= state.horizon) {
            sprite.y = state.horizon + 1;
        }
        List<Sprite> others = state.sprites();
        int x = sprite.x;
        int y = sprite.y;
        int steps = 0;
        for (int leg = 0; leg < 2 * LONGEST_LEG; leg++) {
            for (int step = 0; step <= leg / 2; step++, steps++) {
                if (isInBounds(sprite) && isFree(sprite, others)) {
                    return steps;
                }
                sprite.x += leg % 4 == 0 ? -1 : leg % 4 == 2 ? 1 : 0;
                sprite.y += leg % 4 == 1 ? 1 : leg % 4 == 3 ? -1 : 0;
            }
        }
        sprite.x = x;
        sprite.y = y;
        return steps;
    }

    private boolean isInBounds(Sprite sprite) {
        boolean belowHorizon = sprite.is(Sprite.Switch.IGNORES_HORIZON) || sprite.y > state.horizon;
        return sprite.x >= 0
                && sprite.x + sprite.width <= Planes.WIDTH
                && sprite.y >= Math.max(0, sprite.height - 1)
                && sprite.y < Planes.HEIGHT
                && belowHorizon;
    }

    boolean isFree(Sprite sprite, List<Sprite> others) {
        return !collides(sprite, others) && isOnAllowedGround(sprite);
    }

    private static boolean collides(Sprite sprite, List<Sprite> others) {
        for (Sprite other : others) {
            boolean solid = other.number != sprite.number
                    && other.isShown()
                    && !other.is(Sprite.Switch.IGNORES_OBJECTS)
                    && !sprite.is(Sprite.Switch.IGNORES_OBJECTS);
            boolean sideBySide = sprite.x <= other.x + other.width && other.x <= sprite.x + sprite.width;
            boolean crossed =
                    Integer.signum(sprite.y - other.y) * Integer.signum(sprite.previousY - other.previousY) < 0;
            if (solid && sideBySide && (sprite.y == other.y || crossed)) {
                return true;
            }
        }
        return false;
    }

    private boolean isOnAllowedGround(Sprite sprite) {
        if (!sprite.is(Sprite.Switch.FIXED_PRIORITY)) {
            sprite.priority = state.priorityAt(sprite.y);
        }
        boolean onGround = sprite.priority != FOREMOST;
        boolean blocked = false;
        boolean triggered = false;
        boolean allOnWater = onGround;
        for (int x = sprite.x; onGround && x < sprite.x + sprite.width; x++) {
            int control = Planes.contains(x, sprite.y) ? state.background.priority[sprite.y * Planes.WIDTH + x] : WALL;
            blocked |= control == WALL || (control == BLOCK && !sprite.is(Sprite.Switch.IGNORES_BLOCKS));
            triggered |= control == TRIGGER;
            allOnWater &= control == WATER;
        }
        if (sprite.isEgo()) {
            state.set(Flag.HIT_SPECIAL, triggered);
            state.set(Flag.ON_WATER, allOnWater);
        }
        return !onGround || (!blocked && !sprite.is(allOnWater ? Sprite.Switch.ON_LAND : Sprite.Switch.ON_WATER));
    }
}
