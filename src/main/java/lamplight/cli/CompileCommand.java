package lamplight.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import lamplight.files.OutputNames;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.text.UnreadableException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "compile",
        description = "Compile ScottKit source to a Scott Adams file, or an AGI logic to its resource.")
final class CompileCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "FILE", description = "The source.")
    private Path file = Path.of("");

    @Mixin
    private OutputOption outputOption = new OutputOption();

    CompileCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws UnreadableException, Failure {
        return compile(file, outputOption.file());
    }

    int compile(Path source, @Nullable Path output) throws UnreadableException, Failure {
        LoadedGame loaded = context.load(source);
        if (output != null) {
            new OutputName(output, context.guardFor(loaded))
                    .refuseIf(OutputNames.objectionToCompiled(output, context.languages()));
        }
        Optional<Analysis.Part> part = loaded.ownPart();
        context.deliver(part.isPresent() ? compile(part.get(), source) : compile(loaded), output, loaded);
        context.warnOfOtherInterpreters(loaded);
        return 0;
    }

    private byte[] compile(LoadedGame loaded) throws Failure {
        return context.game(loaded).compiled().stream()
                .findFirst()
                .orElseThrow(() -> new Failure(
                        Failure.BAD_USAGE, loaded.file().path() + " has no compiled form of its own. Try export."))
                .content()
                .get();
    }

    private byte[] compile(Analysis.Part part, Path source) throws Failure {
        List<Diagnostic> errors =
                part.diagnostics().stream().filter(Diagnostic::isError).toList();
        errors.forEach(context.terminal().err()::println);
        if (!errors.isEmpty()) {
            throw new Failure(Failure.FAULTY_GAME, source + " has errors that stop it from compiling.");
        }
        return part.compiled().get();
    }
}
