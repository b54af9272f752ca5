package lamplight.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import lamplight.files.TextFiles;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Timeline;
import lamplight.text.UnreadableException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "play", description = "Play a game in the terminal.")
final class PlayCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "FILE", description = "The game, as source or compiled.")
    private Path file = Path.of("");

    @Option(names = "--seed", paramLabel = "N", description = "Make chance come out the same way each time.")
    private long seed = Timeline.freshSeed();

    @Option(names = "--json", description = "Print one JSON object for the start, and one for each command.")
    private boolean json;

    @Option(names = "--restore", paramLabel = "SAVED", description = "Go on from a saved game.")
    private @Nullable Path saved;

    @Mixin
    private RulesOption rules = new RulesOption();

    PlayCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws UnreadableException, Failure, IOException {
        LoadedGame loaded = context.load(file);
        TurnBasedGame game = rules.gameOf(loaded, context);
        Timeline timeline = Timeline.begin(game, seed);
        if (saved != null) {
            String text = TextFiles.read(saved).text();
            try {
                timeline = timeline.restore(text);
            } catch (UnreadableException e) {
                throw new UnreadableException(saved + " cannot be restored. " + e.getMessage(), e);
            }
        }
        Terminal terminal = context.terminal();
        SavePrompt savePrompt = new SavePrompt(terminal, context.guardFor(loaded));
        Player player = game.typingPrompt()
                .<Player>map(prompt -> new TypingPlayer(terminal, prompt, savePrompt))
                .orElseGet(() -> new ChoosingPlayer(terminal, savePrompt));
        (json ? new JsonPlayer(terminal) : player).play(timeline);
        return 0;
    }
}
