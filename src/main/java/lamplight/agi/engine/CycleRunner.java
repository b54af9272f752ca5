package lamplight.agi.engine;

import java.util.List;
import java.util.Optional;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Var;

/** Takes a game round its cycle, a tick at a time: rest, take the keys, scan the logics, and move the objects. */
final class CycleRunner {
    private static final int TICKS_PER_INTERVAL = Machine.TICKS_PER_SECOND / 20;
    private static final int SHORTEST_CYCLE = Machine.TICKS_PER_SECOND / 40;

    private enum Phase {
        RESTING,
        TAKING_INPUT,
        SCANNING
    }

    private final MachineParts parts;
    private final State state;
    private final LogicRunner scan;
    private final KeyHandler keyHandler;
    private Phase phase = Phase.RESTING;
    private int ticksThisCycle = Integer.MAX_VALUE / 2;
    private long finished;

    CycleRunner(MachineParts parts, LogicRunner scan) {
        this.parts = parts;
        this.state = parts.state;
        this.scan = scan;
        keyHandler = new KeyHandler(parts);
    }

    void tick() {
        passTime();
        if (!isWaiting()) {
            advance();
        }
    }

    private void passTime() {
        ticksThisCycle++;
        parts.soundTimer.tick();
        parts.mouse.tick();
        if (parts.waiting.filter(Wait::stopsClock).isEmpty()) {
            parts.clock.tick();
        }
    }

    private boolean isWaiting() {
        if (parts.waiting.isPresent()) {
            Wait waiting = parts.waiting.get();
            boolean done = waiting.tick();
            while (!done && !parts.keys.isEmpty()) {
                done = waiting.press(parts.keys.remove());
            }
            parts.waiting = done ? Optional.empty() : parts.waiting;
        }
        return parts.waiting.isPresent();
    }

    private void advance() {
        if (phase == Phase.RESTING && ticksThisCycle >= ticksPerCycle()) {
            beginCycle();
        }
        if (phase == Phase.TAKING_INPUT && parts.waiting.isEmpty()) {
            keyHandler.takeKeys();
            if (state.playerSteers) {
                state.ego().direction = state.get(Var.EGO_DIR);
            } else {
                state.set(Var.EGO_DIR, state.ego().direction);
            }
            parts.motion.steerAll();
            beginScan();
        }
        if (phase == Phase.SCANNING && scan.proceed()) {
            endCycle();
        }
    }

    private int ticksPerCycle() {
        return Math.max(SHORTEST_CYCLE, state.get(Var.ANIMATION_INTERVAL) * TICKS_PER_INTERVAL);
    }

    /** Drops the scan that was running, after a change of room or a restore from outside the game. */
    void beginScanAgain() {
        phase = Phase.SCANNING;
        scan.beginAgain();
    }

    void beginScan() {
        phase = Phase.SCANNING;
        scan.begin();
    }

    private void beginCycle() {
        ticksThisCycle = 0;
        parts.controllers.clear();
        state.set(Flag.HAVE_INPUT, false);
        state.set(Flag.HAVE_MATCH, false);
        state.set(Var.UNKNOWN_WORD, 0);
        state.set(Var.LAST_CHAR, 0);
        if (parts.menus.openIfRequested()) {
            parts.waitFor(parts.menus);
        }
        phase = Phase.TAKING_INPUT;
    }

    private void endCycle() {
        state.ego().direction = state.get(Var.EGO_DIR);
        parts.textRenderer.showStatusIfChanged();
        parts.mouse.forgetClick();
        state.set(Var.OBJ_HIT_EDGE, 0);
        state.set(Var.EDGE_OBJ_HIT, 0);
        List.of(Flag.INIT_LOG, Flag.RESTART_IN_PROGRESS, Flag.RESTORE_IN_PROGRESS)
                .forEach(flag -> state.set(flag, false));
        if (!parts.spriteRenderer.textMode) {
            parts.animator.animate();
        }
        phase = Phase.RESTING;
        finished++;
    }

    /** Goes on from where the runner of an older build was. */
    void takeOver(CycleRunner older) {
        finished = older.finished;
        ticksThisCycle = older.ticksThisCycle;
        if (older.parts.isMenuOpen()) {
            parts.menus.request();
            beginCycle();
        }
    }

    boolean isScanning() {
        return phase == Phase.SCANNING;
    }

    long finished() {
        return finished;
    }
}
