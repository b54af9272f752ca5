package lamplight.ide.workspace;

import java.util.function.Consumer;
import lamplight.ide.ui.Signal;
import lamplight.ide.ui.Worker;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.language.play.Game;

/** Builds the game from the text as it stands, or else shows the author the first error. */
public final class GameBuilder {
    /** A game, with the analysis that it was built from and the document that is its main file. */
    public record Built(OpenDocument document, Analysis analysis, Game game) {}

    private final AnalysisScheduler scheduler;
    private final Worker worker;
    private final Signal<Diagnostic> refusals = new Signal<>();

    public GameBuilder(AnalysisScheduler scheduler, Worker worker) {
        this.scheduler = scheduler;
        this.worker = worker;
    }

    public void build(OpenDocument document, Consumer<Built> then) {
        scheduler.resume(document);
        scheduler.whenCurrent(
                document,
                analysis -> worker.compute(analysis::game, game -> {
                    if (game.isPresent()) {
                        then.accept(new Built(scheduler.rootOf(document), analysis, game.get()));
                    } else {
                        analysis.obstacle().ifPresent(refusals::send);
                    }
                }));
    }

    /** The first error of each game that could not be built. */
    public Signal<Diagnostic> refusals() {
        return refusals;
    }
}
