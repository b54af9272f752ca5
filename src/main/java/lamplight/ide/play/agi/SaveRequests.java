package lamplight.ide.play.agi;

import lamplight.agi.engine.Machine;
import lamplight.files.SaveSlots;
import lamplight.ide.play.PlayContext;
import lamplight.ide.play.SavedGameFiles;
import lamplight.project.play.GameControls;

/** Deals with a game's own {@code save.game} and {@code restore.game}, while the game waits. */
final class SaveRequests {
    private final PlayContext context;
    private final GameControls controls;
    private final Runnable goOn;
    private boolean answering;

    SaveRequests(PlayContext context, GameControls controls, Runnable goOn) {
        this.context = context;
        this.controls = controls;
        this.goOn = goOn;
    }

    /** A request is in every snapshot until the game hears its answer. */
    void answerIfNew(GameLoop.Snapshot now) {
        if (now.request().isEmpty()) {
            answering = false;
        } else if (!answering) {
            answering = true;
            answer(now.request().get(), now.gameId());
            goOn.run();
        }
    }

    private void answer(Machine.Request request, String gameId) {
        SavedGameFiles files = context.savedGames();
        SaveSlots slots = files.slotsOf(gameId);
        if (request.saved().isEmpty()) {
            request.slot()
                    .map(slots::file)
                    .ifPresentOrElse(
                            file -> files.restore(file, controls),
                            () -> files.chooseAndRestore(context.game(), controls));
        } else if (request.slot().isEmpty()) {
            files.store(context.game(), request.saved().get());
        } else {
            files.storeIn(slots, request.slot().get(), request.saved().get());
        }
    }
}
