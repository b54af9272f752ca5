package lamplight.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import lamplight.language.Diagnostic;
import lamplight.prose.ProofPage;
import lamplight.text.UnreadableException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "prose",
        description = "Write all of a game's prose as one web page for a proofreader, with a word count.")
final class ProseCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "FILE", description = "The game.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Where to write it, instead of standard output.")
    private @Nullable Path output;

    ProseCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws UnreadableException, Failure {
        LoadedGame loaded = context.load(file);
        List<Diagnostic> errors =
                loaded.diagnostics().stream().filter(Diagnostic::isError).toList();
        // A line with an error in it may be left out of the page.
        errors.forEach(context.terminal().err()::println);
        ProofPage page = new ProofPage(loaded.analysis()
                .get()
                .orElseThrow(
                        () -> new Failure(Failure.FAULTY_GAME, file + " is too damaged for its prose to be read.")));
        context.deliver(page.bytes(), output, loaded);
        if (output != null) {
            context.terminal().out().println(page.length());
        }
        return 0;
    }
}
