package lamplight.ide.play.agi;

import java.util.function.Consumer;
import lamplight.agi.engine.AgiGame;
import lamplight.agi.engine.Machine;
import lamplight.agi.engine.PlayTransfer;
import lamplight.agi.engine.TransferException;
import lamplight.language.Diagnostic;

/**
 * Moves one running game to each newer build, or reports that it is out of date. Every report goes by way of the
 * game's thread, so that they arrive in the order of the edits.
 */
final class BuildFollower {
    private final GameLoop loop;
    private final Consumer<BuildStatus> listener;

    /** It belongs to the game's thread. */
    private boolean wasEdited;

    BuildFollower(GameLoop loop, Consumer<BuildStatus> listener) {
        this.loop = loop;
        this.listener = listener;
    }

    /** {@code then} hears how it went, on the event thread. */
    void moveTo(AgiGame newer, Consumer<BuildStatus> then) {
        Consumer<BuildStatus> both = listener.andThen(then);
        loop.replace(machine -> {
            try {
                boolean differs = !machine.isUpToDateWith(newer);
                Machine moved = PlayTransfer.carry(machine, newer);
                wasEdited |= differs;
                report(new BuildStatus.Current(wasEdited), both);
                return moved;
            } catch (TransferException refusal) {
                report(new BuildStatus.CannotCarry(refusal.reason()), both);
                return machine;
            }
        });
    }

    void compareWith(AgiGame newer) {
        loop.submit(machine -> report(
                machine.isUpToDateWith(newer) ? new BuildStatus.Current(wasEdited) : new BuildStatus.NotFollowed(),
                listener));
    }

    void noteError(Diagnostic error) {
        loop.submit(machine -> report(new BuildStatus.TextCannotRun(error), listener));
    }

    private void report(BuildStatus status, Consumer<BuildStatus> to) {
        loop.deliver(() -> to.accept(status));
    }
}
