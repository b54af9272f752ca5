package lamplight.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.language.Language;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Rules;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Verdict;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.text.Source;
import lamplight.text.UnreadableException;
import lamplight.text.WordDiff;
import lamplight.text.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Option(names = "--force", description = "With --accept, record even a lost ending or a fallen score.")
    private boolean force;

    @Mixin
    private RulesOption rules = new RulesOption();

    TestCommand(Context context) {
        this.context = context;
        this.out = context.terminal().out();
    }

    @Override
    public Integer call() throws Failure {
        if (force && !accept) {
            throw new Failure(Failure.BAD_USAGE, "--force goes with --accept.");
        }
        int status = files.stream().mapToInt(this::testGame).max().orElse(0);
        out.println(passed + " passed, " + failed + " failed");
        return status;
    }

    private int testGame(Path file) {
        try {
            LoadedGame loaded = context.load(file);
            Optional<Rules> chosen = rules.chosenFor(loaded, context);
            TurnBasedGame game = context.turnBasedGame(loaded);
            int before = passed + failed;
            int status = 0;
            for (Path walkthrough : WalkthroughFiles.of(file)) {
                status = Math.max(status, test(walkthrough, loaded.file().language(), game, chosen));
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

    private int test(Path file, Language language, TurnBasedGame game, Optional<Rules> chosen) {
        try {
            Source text = TextFiles.readSource(file);
            if (!WalkthroughFormat.isFor(text.text(), language)) {
                return 0;
            }
            Walkthrough recorded = WalkthroughFormat.read(text, language);
            Walkthrough wanted = chosen.map(recorded::withRules).orElse(recorded);
            Verdict verdict = wanted.check(game, EngineListener.NONE, () -> false);
            boolean hasNewRules = !wanted.rules().equals(recorded.rules());
            if (!accept || !(verdict.canBeAccepted() || hasNewRules)) {
                int status = report(file, verdict);
                if (chosen.isEmpty()) {
                    remarkOnRules(recorded, game);
                }
                return status;
            }
            if (!verdict.losses().isEmpty() && !force) {
                int status = report(file, verdict);
                out.println("  Not accepted. If this is what you meant, use --accept --force.");
                return status;
            }
            Walkthrough accepted = verdict.accepted(language);
            replace(file, accepted);
            out.println(file + ": accepted");
            out.print(describeChanges(verdict).indent(2));
            return report(file, accepted.check(game, EngineListener.NONE, () -> false));
        } catch (UnreadableException | Failure e) {
            failed++;
            return Cli.report(e, context.terminal());
        }
    }

    private void remarkOnRules(Walkthrough walkthrough, TurnBasedGame game) {
        walkthrough
                .otherRulesOf(game)
                .ifPresent(own -> context.terminal()
                        .err()
                        .printf(
                                "  It is played by %s, and the game by %s. To switch it, use --rules %s --accept.%n",
                                walkthrough.rules().orElseThrow().title(), own.title(), own.word()));
    }

    private int report(Path file, Verdict verdict) {
        if (verdict.passed()) {
            passed++;
            out.println(file + ": passed, "
                    + Wording.count(verdict.walkthrough().steps().size(), "turn"));
            return 0;
        }
        failed++;
        out.println(file + ": FAILED. " + describeChanges(verdict).indent(2).strip());
        return Failure.FAULTY_GAME;
    }

    /** What was lost, then each changed turn with its words marked, then the count. */
    private static String describeChanges(Verdict verdict) {
        List<String> lines = new ArrayList<>(verdict.losses());
        for (Verdict.Difference difference : verdict.differences()) {
            lines.add(difference.summary());
            String marked = difference.words().stream().map(WordDiff::marked).collect(joining());
            lines.addAll(marked.indent(2).lines().toList());
        }
        lines.addAll(verdict.totals());
        return String.join("\n", lines);
    }

    private void replace(Path file, Walkthrough accepted) throws Failure, UnreadableException {
        context.keepCopyOf(file);
        try {
            TextFiles.write(file, WalkthroughFormat.write(accepted));
            context.versions().noteWritten(file);
        } catch (IOException e) {
            throw Failure.ofWriting(file, e);
        }
    }
}
