package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import lamplight.files.GameFile;
import lamplight.language.PublishedFormat;
import lamplight.text.UnreadableException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "decompile", description = "Turn a finished game back into source.")
final class DecompileCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "FILE", description = "The game, such as a .dat or .sao file.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Where to write it, instead of standard output.")
    private @Nullable Path output;

    DecompileCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws UnreadableException, Failure {
        GameFile game = GameFile.read(file, context.languages());
        if (!game.kind().published()) {
            throw new Failure(Failure.BAD_USAGE, file + " is " + game.language().name() + " source already.");
        }
        PublishedFormat.Contents contents = game.contents().orElseThrow();
        contents.diagnostics().forEach(context.terminal().err()::println);
        String source = contents.sourceText()
                .orElseThrow(() -> new Failure(Failure.FAULTY_GAME, file + " cannot be decompiled."));
        context.deliver(source.getBytes(UTF_8), output, file);
        return 0;
    }
}
