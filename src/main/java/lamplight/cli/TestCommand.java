package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.language.Language;
import lamplight.language.play.EngineListener;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Verdict;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.playtest.WordDiff;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "test", description = "Replay a game's walkthroughs, and show what has changed.")
final class TestCommand implements Callable<Integer> {
    private final Context context;
    private final PrintStream out;
    private int passed;
    private int failed;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "The games. Each one's GAME.NAME.walkthrough files lie beside it.")
    private List<Path> files = List.of();

    @Option(names = "--accept", description = "Record what the game prints now in each walkthrough that has changed.")
    private boolean accept;

    TestCommand(Context context) {
        this.context = context;
        this.out = context.terminal().out();
    }

    @Override
    public Integer call() {
        int status = files.stream().mapToInt(this::testGame).max().orElse(0);
        out.println(passed + " passed, " + failed + " failed");
        return status;
    }

    private int testGame(Path file) {
        try {
            LoadedGame loaded = context.load(file);
            TurnBasedGame game = context.turnBasedGame(loaded);
            int before = passed + failed;
            int status = 0;
            for (Path walkthrough : WalkthroughFiles.of(file)) {
                status = Math.max(status, test(walkthrough, loaded.file().language(), game));
            }
            if (passed + failed == before) {
                out.println(file + " has no walkthroughs. One would be called "
                        + WalkthroughFiles.named(file, "NAME").getFileName() + ".");
            }
            return status;
        } catch (UnreadableException | Failure e) {
            return Cli.report(e, context.terminal());
        }
    }

    private int test(Path file, Language language, TurnBasedGame game) {
        try {
            Walkthrough walkthrough = WalkthroughFormat.read(TextFiles.readSource(file));
            if (!walkthrough.isFor(language)) {
                return 0;
            }
            Verdict verdict = walkthrough.check(game, EngineListener.NONE, () -> false);
            if (accept && verdict.canBeAccepted()) {
                Walkthrough accepted = verdict.accepted(language);
                context.write(WalkthroughFormat.write(accepted).getBytes(UTF_8), file);
                out.println(file + ": accepted");
                verdict = accepted.check(game, EngineListener.NONE, () -> false);
            }
            return report(file, verdict);
        } catch (UnreadableException | Failure e) {
            failed++;
            return Cli.report(e, context.terminal());
        }
    }

    private int report(Path file, Verdict verdict) {
        if (verdict.passed()) {
            passed++;
            out.println(file + ": passed, "
                    + Wording.count(verdict.walkthrough().steps().size(), "turn"));
            return 0;
        }
        failed++;
        Verdict.Difference difference = verdict.difference().orElseThrow();
        out.println(file + ": FAILED. " + difference.summary());
        if (verdict.canBeAccepted()) {
            String marked = WordDiff.between(difference.before(), difference.now()).stream()
                    .map(WordDiff::marked)
                    .collect(joining());
            out.print(marked.indent(4));
        }
        return Failure.FAULTY_GAME;
    }
}
