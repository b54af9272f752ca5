package lamplight.project.play;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lamplight.language.Analysis;
import lamplight.playtest.plot.Plot;
import lamplight.playtest.plot.Plotter;
import lamplight.playtest.search.Budget;
import lamplight.playtest.win.PlotMarks;
import lamplight.playtest.win.WinChoice;
import lamplight.project.analysis.GameBuilder;
import lamplight.project.walkthroughs.WalkthroughTexts;
import lamplight.scottkit.model.Result;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;
import lamplight.text.Source;

/** Looks for one game's dead ends, and keeps what it found in step with the text. */
public final class Plotting extends BackgroundSearch<Plot> {
    /**
     * The latest plot, with its links and its marks as the text now has them.
     *
     * @param isOutOfDate whether the game has changed since
     */
    public record Current(Plot plot, boolean isOutOfDate) {}

    private final Supplier<WalkthroughTexts> walkthroughs;
    private final Property<Optional<Current>> current = new Property<>(Optional.empty());

    /** Following the text is left to a worker that no search holds up. */
    public Plotting(
            GameBuilder builder,
            Property<Optional<Analysis>> analysis,
            Supplier<WalkthroughTexts> walkthroughs,
            Worker searcher,
            Worker follower) {
        super(builder, searcher);
        this.walkthroughs = walkthroughs;
        Runnable follow = () -> result().get().ifPresent(found -> {
            List<Source> sources = analysis.get().orElse(found.analysis()).sources();
            follower.compute(() -> Optional.of(currentOf(found, sources)), current::set);
        });
        analysis.onChange(follow);
        result().onChange(follow);
    }

    private static Current currentOf(Result<Plot> result, List<Source> sources) {
        return new Current(
                result.found().movedTo(sources),
                !PlotMarks.differOnlyInMarks(result.analysis().sources(), sources));
    }

    @Override
    Preparation<Plot> preparation(Analysis analysis, Duration allowed) {
        WalkthroughTexts texts = walkthroughs.get();
        return (game, stopped) -> {
            WinChoice choice = WinChoice.of(game, analysis.sources(), texts.byName());
            Plotter plotter =
                    new Plotter(game, choice, choice.seedOr(1), new Budget(allowed, System::nanoTime, stopped));
            return new Search<>(
                    plotter::stage, () -> plotter.run(Runtime.getRuntime().availableProcessors()));
        };
    }

    public Property<Optional<Current>> current() {
        return current;
    }

    /** One of the latest plot's routes, as a play. */
    public PlayRecord routeOf(long seed, List<String> commands) {
        return asPlay(seed, commands);
    }
}
