package lamplight.project.play;

import java.time.Duration;
import lamplight.language.Analysis;
import lamplight.playtest.Timeline;
import lamplight.playtest.explore.Explorer;
import lamplight.playtest.explore.Report;
import lamplight.playtest.search.ModelledGame;
import lamplight.project.analysis.GameBuilder;
import lamplight.tasks.Worker;

/** Sets the explorer to work on one game, and holds what it found. */
public final class Exploration extends BackgroundSearch<Report> {
    public Exploration(GameBuilder builder, Worker worker) {
        super(builder, worker);
    }

    @Override
    Preparation<Report> preparation(Analysis analysis, Duration allowed) {
        return (game, stopped) -> {
            Explorer explorer = new Explorer(ModelledGame.of(game, Timeline.freshSeed()));
            return new Search<>(() -> explorer.progress().describe(), () -> explorer.run(allowed, stopped));
        };
    }

    /** The route to one of the latest result's finds, as a play. */
    public PlayRecord routeTo(Report.Find find) {
        return asPlay(result().get().orElseThrow().found().seed(), find.commands());
    }
}
