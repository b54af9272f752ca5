package lamplight.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lamplight.Main;
import lamplight.files.DiskLoader;
import lamplight.files.GameFile;
import lamplight.files.TextFiles;
import lamplight.language.play.Game;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Step;
import lamplight.playtest.WalkthroughFormat;
import lamplight.text.UnreadableException;

/** Loads the games that benchmarks run. */
final class Workloads {
    private Workloads() {}

    static GameFile read(String path) throws UnreadableException {
        return GameFile.read(Path.of(path), Main.languages());
    }

    static TurnBasedGame build(GameFile file) {
        Optional<Game> game = file.kind().published()
                ? file.contents().orElseThrow().game()
                : file.language()
                        .newAnalyser()
                        .analyse(file.source(), new DiskLoader(file))
                        .game();
        return (TurnBasedGame) game.orElseThrow();
    }

    static List<String> commands(String path) throws UnreadableException {
        return WalkthroughFormat.readWithoutRules(TextFiles.readSource(Path.of(path))).steps().stream()
                .map(Step::describe)
                .toList();
    }
}
