package lamplight.project.analysis;

import java.util.function.Consumer;
import java.util.function.Supplier;
import lamplight.language.Diagnostic;
import lamplight.tasks.Signal;
import lamplight.tasks.Worker;

/** Builds a game from its text as it stands. */
public final class GameBuilder {
    private final Supplier<MainFile> main;
    private final AnalysisScheduler scheduler;
    private final Worker worker;
    private final Signal<Diagnostic> refusals = new Signal<>();

    public GameBuilder(Supplier<MainFile> main, AnalysisScheduler scheduler, Worker worker) {
        this.main = main;
        this.scheduler = scheduler;
        this.worker = worker;
    }

    /** Builds it because the author asked, who is shown the first error if it cannot run. */
    public void build(Consumer<BuiltGame> then) {
        scheduler.resume();
        build(then, refusals::send);
    }

    public void build(Consumer<BuiltGame> then, Consumer<Diagnostic> refused) {
        scheduler.whenCurrent(analysis -> worker.compute(analysis::game, game -> {
            if (game.isPresent()) {
                then.accept(new BuiltGame(main.get(), analysis, game.get()));
            } else {
                analysis.obstacle().ifPresent(refused);
            }
        }));
    }

    public Signal<Diagnostic> refusals() {
        return refusals;
    }
}
