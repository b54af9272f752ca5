package lamplight.benchmark;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamplight.files.GameFile;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.language.PuzzleChart;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.playtest.plot.Plot;
import lamplight.playtest.plot.Plotter;
import lamplight.playtest.search.Budget;
import lamplight.playtest.win.WinChoice;
import lamplight.text.UnreadableException;

/**
 * Counts what Plot finds in some seconds of one thread's processor time, which other work on the machine does not eat
 * into. Its arguments are the seconds, and then each game as {@code FILE} or {@code FILE=WINNING WORDS}.
 */
public final class PlotBenchmark {
    private PlotBenchmark() {}

    public static void main(String[] arguments) throws UnreadableException {
        Duration allowed = Duration.ofSeconds(Long.parseLong(arguments[0]));
        for (String argument : List.of(arguments).subList(1, arguments.length)) {
            String[] parts = argument.split("=", 2);
            GameFile file = Workloads.read(parts[0]);
            TurnBasedGame game = Workloads.build(file);
            Map<String, Walkthrough> walkthroughs = new LinkedHashMap<>();
            for (Path path : WalkthroughFiles.of(Path.of(parts[0]))) {
                walkthroughs.put(
                        WalkthroughFiles.nameOf(path), WalkthroughFormat.readWithoutRules(TextFiles.readSource(path)));
            }
            WinChoice choice = parts.length > 1
                    ? WinChoice.saying(parts[1], game, walkthroughs)
                    : WinChoice.of(game, List.of(), walkthroughs);
            Budget budget =
                    new Budget(allowed, ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime, () -> false);
            report(parts[0], new Plotter(game, choice, choice.seedOr(1), budget).run(1), budget);
        }
    }

    private static void report(String name, Plot plot, Budget budget) {
        List<PuzzleChart.Step> steps = plot.chart().steps();
        System.out.printf(
                "%s: %.1f s, %d steps (%d likely), %d unjudged, dead ends %s%n",
                name,
                budget.elapsed().toMillis() / 1000.0,
                steps.size(),
                steps.stream().filter(step -> !step.isCertain()).count(),
                plot.unjudged(),
                plot.deadEnds().stream()
                        .map(end -> end.command() + (end.isCertain() ? "" : "?"))
                        .toList());
    }
}
