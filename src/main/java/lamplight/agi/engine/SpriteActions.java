package lamplight.agi.engine;

import java.util.Set;
import java.util.function.Predicate;
import lamplight.agi.engine.Sprite.Switch;
import lamplight.agi.model.Action;
import lamplight.agi.model.Var;

/** The actions whose first argument is an animated object. */
final class SpriteActions {
    private static final int WORK_OF_DRAWING = 300;
    private static final int FARTHEST = 254;
    private static final int NOT_DRAWN = 255;

    private final MachineParts parts;
    private final State state;

    SpriteActions(MachineParts parts) {
        this.parts = parts;
        this.state = parts.state;
    }

    /** Returns whether the action is one of these. */
    boolean perform(Action action, Call call) {
        if (!action.letters().startsWith("o")) {
            return false;
        }
        Sprite sprite = call.sprite(0);
        if (!switchOver(action, sprite) && !dress(action, call, sprite)) {
            move(action, call, sprite);
        }
        return true;
    }

    private static boolean switchOver(Action action, Sprite sprite) {
        switch (action) {
            case FIX_LOOP, RELEASE_LOOP -> sprite.turn(Switch.FIXED_LOOP, action == Action.FIX_LOOP);
            case START_UPDATE, STOP_UPDATE -> sprite.turn(Switch.UPDATING, action == Action.START_UPDATE);
            case IGNORE_HORIZON, OBSERVE_HORIZON ->
                sprite.turn(Switch.IGNORES_HORIZON, action == Action.IGNORE_HORIZON);
            case IGNORE_OBJS, OBSERVE_OBJS -> sprite.turn(Switch.IGNORES_OBJECTS, action == Action.IGNORE_OBJS);
            case IGNORE_BLOCKS, OBSERVE_BLOCKS -> sprite.turn(Switch.IGNORES_BLOCKS, action == Action.IGNORE_BLOCKS);
            case START_CYCLING, STOP_CYCLING -> sprite.turn(Switch.CYCLING, action == Action.START_CYCLING);
            case RELEASE_PRIORITY -> sprite.turn(Switch.FIXED_PRIORITY, false);
            case OBJECT_ON_WATER -> sprite.turn(Switch.ON_WATER, true);
            case OBJECT_ON_LAND -> sprite.turn(Switch.ON_LAND, true);
            case OBJECT_ON_ANYTHING -> sprite.switches.removeAll(Set.of(Switch.ON_WATER, Switch.ON_LAND));
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean dress(Action action, Call call, Sprite sprite) {
        switch (action) {
            case ANIMATE_OBJ -> animate(sprite);
            case DRAW -> draw(sprite);
            case ERASE -> {
                sprite.turn(Switch.DRAWN, false);
                redraw(sprite::equals);
            }
            case FORCE_UPDATE -> redraw(any -> true);
            case SET_VIEW, SET_VIEW_F -> parts.animator.setView(sprite, call.value(1));
            case SET_LOOP, SET_LOOP_F -> parts.animator.setLoop(sprite, call.value(1));
            case SET_CEL, SET_CEL_F -> {
                parts.animator.setCel(sprite, call.value(1));
                sprite.turn(Switch.SKIPS_AN_ADVANCE, false);
            }
            case LAST_CEL -> call.store(1, parts.cache.loopOf(sprite).size() - 1);
            case CURRENT_CEL -> call.store(1, sprite.cel);
            case CURRENT_LOOP -> call.store(1, sprite.loop);
            case CURRENT_VIEW -> call.store(1, Math.max(0, sprite.view));
            case NUMBER_OF_LOOPS ->
                call.store(1, parts.cache.viewOf(sprite).loops().size());
            case SET_PRIORITY, SET_PRIORITY_F -> {
                sprite.priority = call.value(1);
                sprite.turn(Switch.FIXED_PRIORITY, true);
            }
            case GET_PRIORITY -> call.store(1, sprite.priority);
            case NORMAL_CYCLE -> cycle(sprite, Sprite.Cycling.FORWARD);
            case REVERSE_CYCLE -> cycle(sprite, Sprite.Cycling.BACKWARD);
            case END_OF_LOOP -> cycleOnce(sprite, Sprite.Cycling.TO_END, call.value(1));
            case REVERSE_LOOP -> cycleOnce(sprite, Sprite.Cycling.TO_START, call.value(1));
            case CYCLE_TIME -> {
                sprite.cycleTime = call.value(1);
                sprite.cycleCounter = sprite.cycleTime;
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void move(Action action, Call call, Sprite sprite) {
        switch (action) {
            case POSITION, POSITION_F -> {
                sprite.x = call.value(1);
                sprite.y = call.value(2);
                sprite.stayPut();
            }
            case GET_POSN -> {
                call.store(1, sprite.x);
                call.store(2, sprite.y);
            }
            case REPOSITION -> reposition(sprite, sprite.x + (byte) call.value(1), sprite.y + (byte) call.value(2));
            case REPOSITION_TO, REPOSITION_TO_F -> reposition(sprite, call.value(1), call.value(2));
            case DISTANCE -> call.store(2, distance(sprite, call.sprite(1)));
            case STOP_MOTION, START_MOTION -> setMotion(sprite, action == Action.START_MOTION);
            case STEP_SIZE -> sprite.stepSize = call.value(1);
            case STEP_TIME -> {
                sprite.stepTime = call.value(1);
                sprite.stepCounter = sprite.stepTime;
            }
            case MOVE_OBJ, MOVE_OBJ_F ->
                parts.motion.moveTo(sprite, call.value(1), call.value(2), call.value(3), call.value(4));
            case FOLLOW_EGO -> parts.motion.followEgo(sprite, call.value(1), call.value(2));
            case WANDER -> parts.motion.begin(sprite, Sprite.Motion.WANDER);
            case NORMAL_MOTION -> sprite.motion = Sprite.Motion.NORMAL;
            case SET_DIR -> sprite.direction = call.value(1);
            case GET_DIR -> call.store(1, sprite.direction);
            default -> throw new IllegalStateException(action + " has no effect written for it");
        }
    }

    private static void animate(Sprite sprite) {
        if (!sprite.is(Switch.ANIMATED)) {
            sprite.switches.clear();
            sprite.switches.addAll(Set.of(Switch.ANIMATED, Switch.UPDATING, Switch.CYCLING));
            sprite.motion = Sprite.Motion.NORMAL;
            sprite.cycling = Sprite.Cycling.FORWARD;
            sprite.direction = 0;
        }
    }

    private void draw(Sprite sprite) {
        if (!sprite.is(Switch.DRAWN)) {
            parts.cache.celOf(sprite);
            parts.work += parts.positions.moveToFreePlace(sprite);
            sprite.stayPut();
            sprite.switches.addAll(Set.of(Switch.UPDATING, Switch.DRAWN));
            sprite.turn(Switch.SKIPS_AN_ADVANCE, false);
            redraw(sprite::equals);
        }
    }

    private void redraw(Predicate<Sprite> changed) {
        parts.spriteRenderer.redraw(changed);
        parts.work += WORK_OF_DRAWING;
    }

    private static void cycle(Sprite sprite, Sprite.Cycling cycling) {
        sprite.cycling = cycling;
        sprite.turn(Switch.CYCLING, true);
    }

    private void cycleOnce(Sprite sprite, Sprite.Cycling cycling, int flag) {
        cycle(sprite, cycling);
        sprite.switches.addAll(Set.of(Switch.UPDATING, Switch.SKIPS_AN_ADVANCE));
        sprite.awaitEndOfLoop(flag);
        state.setFlag(flag, false);
    }

    private void reposition(Sprite sprite, int x, int y) {
        sprite.x = Math.max(0, x);
        sprite.y = Math.max(0, y);
        sprite.turn(Switch.REPOSITIONED, true);
        parts.work += parts.positions.moveToFreePlace(sprite);
    }

    private static int distance(Sprite one, Sprite other) {
        if (!one.is(Switch.DRAWN) || !other.is(Switch.DRAWN)) {
            return NOT_DRAWN;
        }
        return Math.min(FARTHEST, Math.abs(one.centre() - other.centre()) + Math.abs(one.y - other.y));
    }

    private void setMotion(Sprite sprite, boolean started) {
        sprite.motion = Sprite.Motion.NORMAL;
        sprite.direction = started ? sprite.direction : 0;
        if (sprite.isEgo()) {
            state.set(Var.EGO_DIR, 0);
            state.playerSteers = started;
        }
    }
}
