package lamplight.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lamplight.files.DiskLoader;
import lamplight.files.GameFile;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.language.PublishedFormat;
import lamplight.language.play.Game;

/** A source file or a published game, read as far as it can be. */
record LoadedGame(GameFile file, List<Diagnostic> diagnostics, Supplier<Optional<Game>> game) {
    static LoadedGame of(GameFile file) {
        if (file.kind().published()) {
            PublishedFormat.Contents contents =
                    file.language().publishedFormat().read(file.source());
            return new LoadedGame(file, contents.diagnostics(), contents::game);
        }
        Analysis analysis = file.language().newAnalyser().analyse(file.source(), new DiskLoader());
        return new LoadedGame(file, analysis.diagnostics(), analysis::game);
    }
}
