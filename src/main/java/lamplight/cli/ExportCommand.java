package lamplight.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import lamplight.language.ExportedPage;
import lamplight.language.UnreadableException;
import lamplight.language.play.Game;
import lamplight.web.WebPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a game as one web page.")
final class ExportCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "FILE", description = "The game.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "Where to write it.")
    private Path output = Path.of("");

    ExportCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws UnreadableException, Failure {
        LoadedGame loaded = context.load(file);
        Game game = context.game(loaded);
        ExportedPage page = loaded.file()
                .language()
                .webPage()
                .orElseThrow(() -> new Failure(Failure.BAD_USAGE, file + " cannot be exported."));
        context.deliver(
                WebPage.write(
                        page,
                        loaded.analysis().get().orElseThrow(),
                        game,
                        loaded.file().source().origin().stem(),
                        Optional.of(file)),
                output,
                file);
        return 0;
    }
}
