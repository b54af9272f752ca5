package lamplight.ide.workspace;

import java.util.function.Consumer;
import lamplight.ide.ui.Signal;
import lamplight.ide.ui.Worker;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.language.play.Game;

/** Builds the game from the text as it stands, or else shows the author the first error. */
public final class Builder {
    /** A game, with the analysis that it was built from and the document that is its main file. */
    public record Built(GameDocument document, Analysis analysis, Game game) {}

    private final Analyst analyst;
    private final Worker worker;
    private final Signal<Diagnostic> refusals = new Signal<>();

    public Builder(Analyst analyst, Worker worker) {
        this.analyst = analyst;
        this.worker = worker;
    }

    public void build(GameDocument document, Consumer<Built> then) {
        analyst.resume(document);
        analyst.whenCurrent(
                document,
                analysis -> worker.compute(analysis::game, game -> {
                    if (game.isPresent()) {
                        then.accept(new Built(analyst.rootOf(document), analysis, game.get()));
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
