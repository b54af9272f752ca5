package lamplight.agi.engine;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** An animated object. Its place is that of its cel's bottom left pixel. */
final class Sprite {
    enum Switch {
        ANIMATED,
        DRAWN,
        UPDATING,
        CYCLING,
        FIXED_PRIORITY,
        FIXED_LOOP,
        IGNORES_HORIZON,
        IGNORES_BLOCKS,
        IGNORES_OBJECTS,
        ON_WATER,
        ON_LAND,
        REPOSITIONED,
        STUCK,
        SKIPS_AN_ADVANCE
    }

    enum Motion {
        NORMAL,
        WANDER,
        FOLLOW,
        MOVE_TO
    }

    enum Cycling {
        FORWARD,
        BACKWARD,
        TO_END,
        TO_START
    }

    static final int NO_VIEW = -1;

    final int number;
    final Set<Switch> switches = EnumSet.noneOf(Switch.class);
    Motion motion = Motion.NORMAL;
    Cycling cycling = Cycling.FORWARD;
    int x;
    int y;
    int previousX;
    int previousY;
    int view = NO_VIEW;
    int loop;
    int cel;
    int width;
    int height;
    int priority;
    int direction;
    int stepSize = 1;
    int stepTime = 1;
    int stepCounter = 1;
    int cycleTime = 1;
    int cycleCounter = 1;
    int targetX;
    int targetY;

    /** While it moves to a place, the step size to go back to. While it follows, how near is near enough. */
    int motionParameter;

    /** How much is left of a wander or a detour. It is -1 before the first turn of following. */
    int countdown;

    int motionFlag;

    /** What is set at the end of the loop. A motion overwrites it: see {@link #awaitEndOfLoop}. */
    int cyclingFlag;

    Sprite(int number) {
        this.number = number;
    }

    boolean isEgo() {
        return number == 0;
    }

    boolean is(Switch wanted) {
        return switches.contains(wanted);
    }

    void turn(Switch which, boolean on) {
        if (on) {
            switches.add(which);
        } else {
            switches.remove(which);
        }
    }

    boolean isShown() {
        return is(Switch.ANIMATED) && is(Switch.DRAWN);
    }

    boolean isActive() {
        return isShown() && is(Switch.UPDATING);
    }

    int centre() {
        return x + width / 2;
    }

    int dx() {
        return direction >= 2 && direction <= 4 ? 1 : direction >= 6 && direction <= 8 ? -1 : 0;
    }

    int dy() {
        return direction >= 4 && direction <= 6 ? 1 : direction == 1 || direction == 2 || direction == 8 ? -1 : 0;
    }

    /**
     * Sierra's interpreter keeps this flag in the same byte as the first number of a motion, so whichever starts later
     * overwrites the other. Games depend on that.
     */
    void awaitEndOfLoop(int flag) {
        cyclingFlag = flag;
        switch (motion) {
            case MOVE_TO -> targetX = flag;
            case FOLLOW -> motionParameter = flag;
            case WANDER -> countdown = flag;
            case NORMAL -> {}
        }
    }

    void stayPut() {
        previousX = x;
        previousY = y;
    }

    /** All that it holds, as numbers. */
    List<Integer> fields() {
        return SaveCodec.numbersOf(this::transfer);
    }

    void useFields(List<Integer> fields) {
        SaveCodec.assign(fields, this::transfer);
    }

    void transfer(SaveCodec codec) {
        for (Switch each : Switch.values()) {
            turn(each, codec.flag(is(each)));
        }
        motion = codec.choice(motion, List.of(Motion.values()));
        cycling = codec.choice(cycling, List.of(Cycling.values()));
        x = codec.number(x);
        y = codec.number(y);
        previousX = codec.number(previousX);
        previousY = codec.number(previousY);
        view = codec.number(view);
        loop = codec.number(loop);
        cel = codec.number(cel);
        width = codec.number(width);
        height = codec.number(height);
        priority = codec.number(priority);
        direction = codec.number(direction);
        stepSize = codec.number(stepSize);
        stepTime = codec.number(stepTime);
        stepCounter = codec.number(stepCounter);
        cycleTime = codec.number(cycleTime);
        cycleCounter = codec.number(cycleCounter);
        targetX = codec.number(targetX);
        targetY = codec.number(targetY);
        motionParameter = codec.number(motionParameter);
        countdown = codec.number(countdown);
        motionFlag = codec.number(motionFlag);
        cyclingFlag = codec.number(cyclingFlag);
    }
}
