package lamplight.project.play;

import java.util.Optional;
import java.util.function.Function;
import lamplight.language.Diagnostic;
import lamplight.project.analysis.AnalysisScheduler;
import lamplight.project.analysis.BuiltGame;
import lamplight.project.analysis.MainFile;
import lamplight.tasks.Delay;
import lamplight.tasks.EventLoop;
import lamplight.tasks.Property;

/** Replays the running game when its text changes, for as long as the text can run. */
public final class LiveReplay {
    /** Waits for a gap in the typing, so that the game does not follow every half-written word. */
    private static final int QUIET_MILLISECONDS = 200;

    private final PlayController controller;
    private final Function<MainFile, Optional<AnalysisScheduler>> schedulers;
    private final Property<Boolean> enabled;
    private final Property<Optional<Diagnostic>> obstacle = new Property<>(Optional.empty());
    private final Delay quiet;

    public LiveReplay(
            PlayController controller,
            Function<MainFile, Optional<AnalysisScheduler>> schedulers,
            Property<Boolean> enabled,
            EventLoop loop) {
        this.controller = controller;
        this.schedulers = schedulers;
        this.enabled = enabled;
        quiet = loop.delay(QUIET_MILLISECONDS, this::catchUp);
        enabled.onChange(this::catchUp);
        controller.started().listen(play -> catchUp());
    }

    public void noteNewAnalysis() {
        quiet.restart();
    }

    private void catchUp() {
        Optional<BuiltGame> playing = controller.play().get().map(Play::built).filter(built -> enabled.get());
        if (playing.isEmpty()) {
            obstacle.set(Optional.empty());
            return;
        }
        MainFile main = playing.get().main();
        schedulers
                .apply(main)
                .ifPresent(scheduler -> scheduler.whenCurrent(analysis -> {
                    obstacle.set(analysis.obstacle());
                    if (analysis.obstacle().isEmpty()
                            && !analysis.sources()
                                    .equals(playing.get().analysis().sources())) {
                        controller.replay(main, analysis);
                    }
                }));
    }

    /** What keeps the text from running, while the last good game stays. */
    public Property<Optional<Diagnostic>> obstacle() {
        return obstacle;
    }
}
