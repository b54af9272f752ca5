package lamplight.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.text.UnreadableException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "List a game's errors, warnings and hints.")
final class CheckCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The games to check.")
    private List<Path> files = List.of();

    CheckCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        return files.stream().mapToInt(this::check).max().orElse(0);
    }

    private int check(Path file) {
        try {
            LoadedGame loaded = context.load(file);
            List<Diagnostic> diagnostics =
                    loaded.ownPart().map(Analysis.Part::diagnostics).orElse(loaded.diagnostics());
            diagnostics.forEach(context.terminal().out()::println);
            return diagnostics.stream().anyMatch(Diagnostic::isError) ? Failure.FAULTY_GAME : 0;
        } catch (UnreadableException e) {
            return Cli.report(e, context.terminal());
        }
    }
}
