package lamplight.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import lamplight.files.TextFiles;
import lamplight.language.ExportedPage;
import lamplight.language.play.Game;
import lamplight.text.UnreadableException;
import lamplight.web.WebPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a game as one web page, or an AGI game as a folder.")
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
        Optional<ExportedPage> page = loaded.file().language().webPage();
        if (page.isPresent()) {
            String title = loaded.file().source().origin().stem();
            context.deliver(
                    WebPage.write(page.get(), loaded.analysis().get().orElseThrow(), game, title, Optional.of(file)),
                    output,
                    loaded);
        } else {
            exportFolder(game.folder().orElseThrow(), loaded);
        }
        return 0;
    }

    private void exportFolder(Game.Folder game, LoadedGame loaded) throws Failure {
        if (TextFiles.originOf(output).extension().startsWith("htm")) {
            throw new Failure(
                    Failure.BAD_USAGE,
                    loaded.file().language().name() + " games cannot be web pages. Name a folder for the output.");
        }
        try {
            context.guardFor(loaded).fill(output, game.files());
        } catch (UnreadableException e) {
            throw new Failure(Failure.FAULTY_GAME, file + " cannot be exported. " + e.getMessage());
        } catch (IOException e) {
            throw Failure.ofWriting(output, e);
        }
    }
}
