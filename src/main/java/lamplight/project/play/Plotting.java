package lamplight.project.play;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import lamplight.language.Analysis;
import lamplight.language.play.Renaming;
import lamplight.playtest.Step;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.plot.Plot;
import lamplight.playtest.plot.Plotter;
import lamplight.playtest.search.Budget;
import lamplight.playtest.win.WinChoice;
import lamplight.project.analysis.GameBuilder;
import lamplight.project.walkthroughs.WalkthroughTexts;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;
import lamplight.text.Source;

/** Looks for one game's dead ends, and keeps what it found in step with the text. */
public final class Plotting extends BackgroundSearch<KeptPlot> {
    /**
     * The latest plot, with its links and its marks as the text now has them.
     *
     * @param isOutOfDate whether the game, or a walkthrough that says what its win is, has changed since
     */
    public record Current(Plot plot, boolean isOutOfDate) {}

    private final Supplier<WalkthroughTexts> walkthroughs;
    private final Property<Optional<KeptPlot>> kept = new Property<>(Optional.empty());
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
        Runnable follow = () -> kept.get()
                .ifPresent(plot -> analysis.get().ifPresent(now -> {
                    WalkthroughTexts texts = walkthroughs.get();
                    follower.compute(
                            () -> Optional.of(new Current(plot.linkedTo(now.sources()), !plot.holdsFor(now, texts))),
                            current::set);
                }));
        analysis.onChange(follow);
        kept.onChange(follow);
        result().onChange(() -> kept.set(result().get().map(done -> done.found().renamed(renamingsSinceResult()))));
    }

    @Override
    Preparation<KeptPlot> preparation(Analysis analysis, Duration allowed) {
        WalkthroughTexts texts = walkthroughs.get();
        return (game, stopped) -> {
            List<Source> sources = analysis.sources();
            Map<String, Walkthrough> named = texts.byName();
            String premises = KeptPlot.premisesOf(game, sources, named);
            WinChoice choice = WinChoice.of(game, sources, named);
            Plotter plotter =
                    new Plotter(game, choice, choice.seedOr(1), new Budget(allowed, System::nanoTime, stopped));
            int cores = Runtime.getRuntime().availableProcessors();
            return new Search<>(plotter::stage, () -> new KeptPlot(plotter.run(cores), sources, premises, Map.of()));
        };
    }

    @Override
    public void rename(Renaming renaming) {
        super.rename(renaming);
        kept.set(kept.get().map(plot -> plot.renamed(List.of(renaming))));
    }

    /** The latest plot, whether it was made just now or before the game was last closed. */
    public Property<Optional<KeptPlot>> kept() {
        return kept;
    }

    public Property<Optional<Current>> current() {
        return current;
    }

    /** One of the latest plot's routes, as a play. */
    public PlayRecord routeOf(long seed, List<String> commands) {
        return PlayRecord.of(
                seed,
                commands.stream()
                        .map(kept.get().orElseThrow()::today)
                        .<Step>map(Step.Command::new)
                        .toList());
    }
}
