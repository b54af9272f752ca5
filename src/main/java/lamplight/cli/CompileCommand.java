package lamplight.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import lamplight.language.UnreadableException;
import lamplight.language.play.Game;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compile", description = "Compile ScottKit source to a Scott Adams file.")
final class CompileCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "FILE", description = "The source.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Where to write it, instead of standard output.")
    private @Nullable Path output;

    CompileCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws UnreadableException, Failure {
        Game.CompiledFile compiled = context.game(context.load(file))
                .compiled()
                .orElseThrow(
                        () -> new Failure(Failure.BAD_USAGE, file + " is in a language that has no compiled form."));
        context.deliver(compiled.bytes(), output, file);
        return 0;
    }
}
