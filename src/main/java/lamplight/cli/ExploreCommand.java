package lamplight.cli;

import com.google.gson.GsonBuilder;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import lamplight.language.play.Behaviour;
import lamplight.playtest.explore.Explorer;
import lamplight.playtest.explore.Report;
import lamplight.playtest.search.ModelledGame;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "explore", description = "Play a game by itself, and report its endings and what was never reached.")
final class ExploreCommand implements Callable<Integer> {
    private record Find(String text, List<String> commands) {}

    private record Summary(
            List<Find> endings,
            List<String> unvisited,
            List<String> unfired,
            List<Find> faults,
            long seed,
            boolean exhausted,
            Report.Progress progress) {}

    private final Context context;
    private final PrintStream out;

    @Parameters(paramLabel = "FILE", description = "The game, as source or compiled.")
    private Path file = Path.of("");

    @Mixin
    private SecondsOption seconds = new SecondsOption();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed with which the routes replay. The default is 1.")
    private long seed = 1;

    @Option(names = "--json", description = "Print the report as JSON.")
    private boolean json;

    @Mixin
    private RulesOption rules = new RulesOption();

    ExploreCommand(Context context) {
        this.context = context;
        this.out = context.terminal().out();
    }

    @Override
    public Integer call() throws UnreadableException, Failure {
        Duration allowed = seconds.allowed();
        Report report = new Explorer(ModelledGame.of(rules.gameOf(context.load(file), context), seed))
                .run(allowed, () -> false);
        if (json) {
            List<String> unfired =
                    report.unfired().stream().map(ExploreCommand::describe).toList();
            Summary summary = new Summary(
                    plain(report.endings()),
                    report.unvisited(),
                    unfired,
                    plain(report.faults()),
                    seed,
                    report.exhausted(),
                    report.progress());
            out.println(new GsonBuilder().disableHtmlEscaping().create().toJson(summary));
        } else {
            print(report, report.verdict(allowed.toSeconds()));
        }
        return 0;
    }

    private static List<Find> plain(List<Report.Find> finds) {
        return finds.stream()
                .map(find -> new Find(find.text(), find.commands()))
                .toList();
    }

    private static String describe(Behaviour behaviour) {
        return behaviour.source().map(span -> span.place() + ": ").orElse("") + behaviour.title();
    }

    private void print(Report report, String verdict) {
        out.println("Reached " + report.progress().describe() + ". Routes replay with --seed " + seed + ".");
        if (report.endings().isEmpty()) {
            out.println("\nAn ending is " + verdict + ".");
        }
        report.endings().forEach(ending -> print("Ending", ending));
        report.faults().forEach(fault -> print("Fault", fault));
        printList("Rooms never visited (" + verdict + "):", report.unvisited());
        printList(
                "Actions never fired (" + verdict + "):",
                report.unfired().stream().map(ExploreCommand::describe).toList());
    }

    private void print(String kind, Report.Find find) {
        out.println(
                "\n" + kind + find.source().map(span -> " at " + span.place()).orElse("") + ": " + find.gist());
        out.println("  " + Wording.count(find.commands().size(), "turn") + ": " + String.join(", ", find.commands()));
    }

    private void printList(String heading, List<String> entries) {
        if (!entries.isEmpty()) {
            out.println("\n" + heading);
            entries.forEach(entry -> out.println("  " + entry));
        }
    }
}
