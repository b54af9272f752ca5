package lamplight.agi.engine;

import java.util.Set;
import lamplight.agi.format.Planes;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Var;
import lamplight.text.UnreadableException;

/** The changes after which a scan starts again: a new room, a restart and a restore. */
final class Transitions {
    private final MachineParts parts;
    private final State state;

    Transitions(MachineParts parts, State state) {
        this.parts = parts;
        this.state = state;
    }

    void enterRoom(int room) {
        parts.cache.logic(room);
        abandonScan();
        parts.keys.clear();
        parts.mouse.letGo();
        state.set(Var.PREVIOUS_ROOM, state.room());
        state.set(Var.CURRENT_ROOM, room);
        clearRoom();
        state.set(Var.CURRENT_EGO, Math.max(0, state.ego().view));
        comeInOpposite(state.ego(), state.get(Var.EDGE_EGO_HIT));
        state.set(Var.EDGE_EGO_HIT, 0);
        parts.textRenderer.showStatus();
        parts.textRenderer.showInput();
    }

    /** Leaves things as a room's set-up finds them. */
    void clearRoom() {
        state.loaded.keySet().retainAll(Set.of(0));
        state.loaded.putIfAbsent(state.room(), 0);
        for (Sprite sprite : state.sprites()) {
            sprite.switches.removeAll(Set.of(Sprite.Switch.ANIMATED, Sprite.Switch.DRAWN));
            sprite.turn(Sprite.Switch.UPDATING, true);
            sprite.stepSize = 1;
            sprite.stepTime = 1;
            sprite.stepCounter = 1;
            sprite.cycleTime = 1;
            sprite.cycleCounter = 1;
        }
        state.playerSteers = true;
        state.hasBlock = false;
        state.horizon = State.USUAL_HORIZON;
        state.set(Flag.INIT_LOG, true);
    }

    private static void comeInOpposite(Sprite ego, int edge) {
        switch (edge) {
            case Animator.TOP -> ego.y = Planes.HEIGHT - 1;
            case Animator.RIGHT -> ego.x = 0;
            case Animator.BOTTOM -> ego.y = State.USUAL_HORIZON + 1;
            case Animator.LEFT -> ego.x = Planes.WIDTH - ego.width;
            default -> {}
        }
    }

    void restart() {
        abandonScan();
        boolean soundOn = state.is(Flag.SOUND_ON);
        state.reset(parts.cache.resources.inventory());
        state.set(Flag.SOUND_ON, soundOn);
        state.set(Flag.RESTART_IN_PROGRESS, true);
        parts.menus.enableAll();
    }

    /** The save is tried on a spare state first, so that a damaged one changes nothing. */
    void restore(String saved) throws UnreadableException {
        State spare = new State(parts.cache.resources.inventory());
        spare.gameId = state.gameId;
        SaveCodec.read(saved, spare);
        try {
            spare.sprites().stream().filter(Sprite::isShown).forEach(parts.cache::celOf);
            ScanStarts.dropStale(spare.loaded, parts.cache);
        } catch (AgiException e) {
            throw new UnreadableException("It does not fit this game. " + e.getMessage(), e);
        }
        abandonScan();
        SaveCodec.read(saved, state);
        state.loaded.putAll(spare.loaded);
        state.set(Flag.RESTORE_IN_PROGRESS, true);
        parts.menus.enableAll();
        parts.spriteRenderer.pictureShown = true;
        parts.textRenderer.showGraphics();
    }

    private void abandonScan() {
        parts.soundTimer.stop();
        parts.controllers.clear();
        parts.abandoned = true;
    }
}
