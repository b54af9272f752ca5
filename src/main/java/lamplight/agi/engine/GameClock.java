package lamplight.agi.engine;

import lamplight.agi.model.Resources;
import lamplight.agi.model.Var;

/** Counts the seconds, minutes, hours and days of play in their vars. */
final class GameClock {
    private final State state;
    private int ticksThisSecond;

    GameClock(State state) {
        this.state = state;
    }

    void tick() {
        if (++ticksThisSecond == Machine.TICKS_PER_SECOND) {
            ticksThisSecond = 0;
            if (carries(Var.ELAPSED_SECONDS, 60)
                    && carries(Var.ELAPSED_MINUTES, 60)
                    && carries(Var.ELAPSED_HOURS, 24)) {
                carries(Var.ELAPSED_DAYS, Resources.MOST);
            }
        }
    }

    private boolean carries(Var counter, int round) {
        int next = state.get(counter) + 1;
        state.set(counter, next >= round ? 0 : next);
        return next >= round;
    }

    void copyFrom(GameClock other) {
        ticksThisSecond = other.ticksThisSecond;
    }
}
