package lamplight.agi.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.language.play.Output;

/**
 * One cycle, run on a spare machine with Enter for every question, to learn what a build does in it.
 *
 * @param entry how things stood on entering the last room that it entered
 * @param windows the words of each window that waited for the player
 */
record TrialRun(
        MachineParts entry, MachineParts end, List<String> windows, Optional<Output.Log> fault, boolean isFinished) {
    private static final int MOST_TICKS = 20 * Machine.TICKS_PER_SECOND;

    /** The cycle in which logic 0 sets the whole game up. */
    static TrialRun ofStart(AgiGame game) {
        return of(game, new MachineParts(game.resources(), 0));
    }

    /** The parts are left as they are. */
    static TrialRun of(AgiGame game, MachineParts start) {
        Machine machine = new Machine(game, start.copy());
        MachineParts parts = machine.parts();
        List<String> windows = new ArrayList<>();
        parts.keys.clear();
        machine.beginScan();
        for (int tick = 0; tick < MOST_TICKS && machine.cycles() == 0 && !machine.isOver(); tick++) {
            machine.tick();
            machine.resume();
            if (parts.waiting.isPresent()) {
                machine.window().ifPresent(windows::add);
            }
            if (parts.keys.isEmpty()) {
                machine.press(Keys.ENTER);
            }
        }
        return new TrialRun(
                machine.history().roomEntry().orElse(start), parts, windows, machine.fault(), machine.cycles() > 0);
    }

    boolean finishesIn(int room) {
        return isFinished && end.state.room() == room;
    }
}
