package lamplight.agi.engine;

import lamplight.agi.model.Var;
import lamplight.language.play.RandomNumbers;

/** Chooses which way each object goes: to a place, after ego, or at random. */
final class MotionPlanner {
    /** The direction for each sign of y and then of x. */
    private static final int[][] HEADINGS = {{8, 1, 2}, {7, 0, 3}, {6, 5, 4}};

    private final State state;
    private final RandomNumbers random;

    MotionPlanner(State state, RandomNumbers random) {
        this.state = state;
        this.random = random;
    }

    void steerAll() {
        for (Sprite sprite : state.sprites()) {
            if (sprite.isActive() && sprite.stepCounter == 1) {
                switch (sprite.motion) {
                    case MOVE_TO -> aim(sprite);
                    case FOLLOW -> follow(sprite);
                    case WANDER -> wander(sprite);
                    case NORMAL -> {}
                }
                boolean crosses = state.isInBlock(sprite.x, sprite.y)
                        != state.isInBlock(
                                sprite.x + sprite.dx() * sprite.stepSize, sprite.y + sprite.dy() * sprite.stepSize);
                if (crosses && !sprite.is(Sprite.Switch.IGNORES_BLOCKS)) {
                    head(sprite, 0);
                }
            }
        }
    }

    void head(Sprite sprite, int direction) {
        sprite.direction = direction;
        if (sprite.isEgo()) {
            state.set(Var.EGO_DIR, direction);
        }
    }

    private static int heading(int dx, int dy, int tolerance) {
        return HEADINGS[dy <= -tolerance ? 0 : dy >= tolerance ? 2 : 1][dx <= -tolerance ? 0 : dx >= tolerance ? 2 : 1];
    }

    /** Starts a motion that the program, not the player, is in charge of. */
    void begin(Sprite sprite, Sprite.Motion motion) {
        sprite.motion = motion;
        sprite.turn(Sprite.Switch.UPDATING, true);
        state.playerSteers &= !sprite.isEgo();
    }

    void moveTo(Sprite sprite, int x, int y, int stepSize, int flag) {
        begin(sprite, Sprite.Motion.MOVE_TO);
        sprite.targetX = x;
        sprite.cyclingFlag = x;
        sprite.targetY = y;
        sprite.motionParameter = sprite.stepSize;
        sprite.stepSize = stepSize == 0 ? sprite.stepSize : stepSize;
        sprite.motionFlag = flag;
        state.setFlag(flag, false);
        aim(sprite);
    }

    private void aim(Sprite sprite) {
        head(sprite, heading(sprite.targetX - sprite.x, sprite.targetY - sprite.y, Math.max(1, sprite.stepSize)));
        if (sprite.direction == 0) {
            arrive(sprite);
        }
    }

    void arrive(Sprite sprite) {
        sprite.stepSize = sprite.motionParameter;
        sprite.motion = Sprite.Motion.NORMAL;
        state.setFlag(sprite.motionFlag, true);
        if (sprite.isEgo()) {
            state.playerSteers = true;
            state.set(Var.EGO_DIR, 0);
        }
    }

    void followEgo(Sprite sprite, int distance, int flag) {
        sprite.motion = Sprite.Motion.FOLLOW;
        sprite.turn(Sprite.Switch.UPDATING, true);
        sprite.motionParameter = Math.max(distance, sprite.stepSize);
        sprite.cyclingFlag = sprite.motionParameter;
        sprite.motionFlag = flag;
        sprite.countdown = -1;
        state.setFlag(flag, false);
    }

    private void follow(Sprite sprite) {
        int dx = state.ego().centre() - sprite.centre();
        int dy = state.ego().y - sprite.y;
        int heading = heading(dx, dy, Math.max(1, sprite.motionParameter));
        if (heading == 0) {
            sprite.direction = 0;
            sprite.motion = Sprite.Motion.NORMAL;
            state.setFlag(sprite.motionFlag, true);
        } else if (sprite.countdown >= 0 && sprite.is(Sprite.Switch.STUCK)) {
            sprite.direction = 1 + random.below(8);
            sprite.countdown = sprite.stepSize
                    + random.below(Math.max(0, (Math.abs(dx) + Math.abs(dy)) / 2 + 1 - sprite.stepSize));
        } else if (sprite.countdown > 0) {
            sprite.countdown = Math.max(0, sprite.countdown - sprite.stepSize);
        } else {
            sprite.countdown = 0;
            sprite.direction = heading;
        }
    }

    private void wander(Sprite sprite) {
        if (--sprite.countdown <= 0 || sprite.is(Sprite.Switch.STUCK)) {
            head(sprite, random.below(9));
            sprite.countdown = 6 + random.below(45);
        }
    }
}
