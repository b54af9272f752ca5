package lamplight.project.play;

import java.util.Optional;
import java.util.function.Supplier;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.project.analysis.AnalysisScheduler;
import lamplight.project.analysis.MainFile;
import lamplight.tasks.Delay;
import lamplight.tasks.EventLoop;
import lamplight.tasks.Property;
import lamplight.tasks.Signal;

/** Replays the running game when its text changes, for as long as the text can run. */
public final class LiveReplay {
    /** Waits for a gap in the typing, so that the game does not follow every half-written word. */
    private static final int QUIET_MILLISECONDS = 200;

    private final PlayController controller;
    private final AnalysisScheduler scheduler;
    private final Supplier<MainFile> main;
    private final Property<Optional<Diagnostic>> obstacle = new Property<>(Optional.empty());
    private final Signal<Boolean> gaps = new Signal<>();
    private boolean enabled = true;

    public LiveReplay(PlayController controller, AnalysisScheduler scheduler, Supplier<MainFile> main, EventLoop loop) {
        this.controller = controller;
        this.scheduler = scheduler;
        this.main = main;
        Delay quiet = loop.delay(QUIET_MILLISECONDS, this::catchUp);
        scheduler.analysis().onChange(quiet::restart);
        controller.play().onChange(quiet::restart);
    }

    public void setEnabled(boolean isEnabled) {
        enabled = isEnabled;
        catchUp();
    }

    private void catchUp() {
        gaps.send(enabled);
        // A rename is followed even if edits are not, or the play would go on under names that the game has lost.
        if (!controller.isPlaying() || !(enabled || controller.hasOldNames())) {
            obstacle.set(Optional.empty());
            return;
        }
        scheduler.whenCurrent(analysis -> {
            obstacle.set(analysis.obstacle());
            Analysis played = controller.play().get().orElseThrow().built().analysis();
            boolean isBehind = controller.hasOldNames() || !analysis.sources().equals(played.sources());
            if (analysis.obstacle().isEmpty() && isBehind) {
                controller.replay(main.get(), analysis);
            }
        });
    }

    /** Each time that a game in real time should look at its text again, with whether it is to follow it. */
    public Signal<Boolean> gaps() {
        return gaps;
    }

    /** What keeps the text from running, while the last good game stays. */
    public Property<Optional<Diagnostic>> obstacle() {
        return obstacle;
    }
}
