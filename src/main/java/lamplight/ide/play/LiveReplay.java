package lamplight.ide.play;

import java.util.Optional;
import javax.swing.Timer;
import lamplight.ide.ui.Property;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.AnalysisScheduler;
import lamplight.ide.workspace.GameBuilder;
import lamplight.ide.workspace.OpenDocument;
import lamplight.language.Diagnostic;

/** Replays the running game when its text changes, for as long as the text can run. */
public final class LiveReplay {
    /** Waits for a gap in the typing, so that the game does not follow every half-written word. */
    private static final int QUIET_MILLISECONDS = 200;

    private final PlayController controller;
    private final AnalysisScheduler scheduler;
    private final Property<Boolean> enabled;
    private final Property<Optional<Diagnostic>> obstacle = new Property<>(Optional.empty());
    private final Timer quiet = Widgets.delayed(QUIET_MILLISECONDS, this::catchUp);

    public LiveReplay(PlayController controller, AnalysisScheduler scheduler, Property<Boolean> enabled) {
        this.controller = controller;
        this.scheduler = scheduler;
        this.enabled = enabled;
        scheduler.analysed().listen(document -> quiet.restart());
        enabled.onChange(this::catchUp);
        controller.started().listen(play -> catchUp());
    }

    private void catchUp() {
        Optional<GameBuilder.Built> playing =
                controller.play().get().map(Play::built).filter(built -> enabled.get());
        if (playing.isEmpty()) {
            obstacle.set(Optional.empty());
            return;
        }
        OpenDocument document = playing.get().document();
        scheduler.whenCurrent(document, analysis -> {
            obstacle.set(analysis.obstacle());
            if (analysis.obstacle().isEmpty()
                    && !analysis.sources().equals(playing.get().analysis().sources())) {
                controller.replay(document, analysis);
            }
        });
    }

    /** What keeps the text from running, while the last good game stays. */
    public Property<Optional<Diagnostic>> obstacle() {
        return obstacle;
    }
}
