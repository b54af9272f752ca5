package lamplight.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.language.Analysis;
import lamplight.language.Language;
import lamplight.language.play.TurnBasedGame;
import lamplight.map.chart.ChartDrawer;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.playtest.plot.Plot;
import lamplight.playtest.plot.Plotter;
import lamplight.playtest.search.Budget;
import lamplight.playtest.win.WinChoice;
import lamplight.text.Source;
import lamplight.text.UnreadableException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plot", description = "Find the moves after which a game cannot be won, and chart its puzzles.")
final class PlotCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "FILE", description = "The game, as source or compiled.")
    private Path file = Path.of("");

    @Option(
            names = "--win",
            paramLabel = "TEXT",
            description = "Take the ending whose last turn holds this text for the win.")
    private @Nullable String win;

    @Mixin
    private SecondsOption seconds = new SecondsOption();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed with which the routes replay. The default is the winning walkthrough's, or 1.")
    private @Nullable Long seed;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Draw the chart in this .svg or .png file.")
    private @Nullable Path output;

    @Option(names = "--dark", description = "Draw on dark paper.")
    private boolean dark;

    @Option(names = "--json", description = "Print the report as JSON.")
    private boolean json;

    @Mixin
    private RulesOption rules = new RulesOption();

    PlotCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws UnreadableException, Failure, IOException {
        Duration allowed = seconds.allowed();
        if (output != null && !PictureFile.isPicture(output)) {
            throw PictureFile.misnamed();
        }
        if (win != null && win.isBlank()) {
            throw new Failure(Failure.BAD_USAGE, "--win needs some words from the winning turn.");
        }
        Budget budget = new Budget(allowed, System::nanoTime, () -> false);
        LoadedGame loaded = context.load(file);
        TurnBasedGame game = rules.gameOf(loaded, context);
        WinChoice choice = win == null
                ? WinChoice.of(game, sourcesOf(loaded), walkthroughs(loaded))
                : WinChoice.saying(win.strip(), game, walkthroughs(loaded));
        Plot plot = new Plotter(game, choice, seed == null ? choice.seedOr(1) : seed, budget)
                .run(Runtime.getRuntime().availableProcessors());
        context.terminal().out().print(json ? PlotReport.asJson(plot) : PlotReport.asText(plot));
        if (output != null) {
            if (plot.win().isEmpty()) {
                throw new Failure(
                        Failure.FAULTY_GAME, "Without a win there is no chart, so " + output + " was not written.");
            }
            context.deliver(PictureFile.draw(() -> ChartDrawer.draw(plot.chart()), output, dark), output, loaded);
        }
        return 0;
    }

    private static List<Source> sourcesOf(LoadedGame loaded) {
        return loaded.file().kind().published()
                ? List.of()
                : loaded.analysis().get().map(Analysis::sources).orElse(List.of());
    }

    /** One that cannot be read is told of, and passed over. */
    private Map<String, Walkthrough> walkthroughs(LoadedGame loaded) throws UnreadableException {
        Map<String, Walkthrough> walkthroughs = new LinkedHashMap<>();
        Language language = loaded.file().language();
        for (Path path : WalkthroughFiles.of(file)) {
            try {
                Source text = TextFiles.readSource(path);
                if (WalkthroughFormat.isFor(text.text(), language)) {
                    walkthroughs.put(WalkthroughFiles.nameOf(path), WalkthroughFormat.read(text, language));
                }
            } catch (UnreadableException e) {
                Cli.report(e, context.terminal());
            }
        }
        return walkthroughs;
    }
}
