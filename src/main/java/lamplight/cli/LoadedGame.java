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
import lamplight.text.Source;

/**
 * A source file or a published game, read as far as it can be.
 *
 * @param analysis that of the source, which a published game has to give back first
 */
record LoadedGame(
        GameFile file,
        List<Diagnostic> diagnostics,
        Supplier<Optional<Game>> game,
        Supplier<Optional<Analysis>> analysis) {
    static LoadedGame of(GameFile file) {
        if (file.kind().published()) {
            PublishedFormat.Contents contents = file.contents().orElseThrow();
            return new LoadedGame(
                    file,
                    contents.diagnostics(),
                    contents::game,
                    () -> contents.sourceText()
                            .map(text -> analyse(file, new Source(file.source().origin(), text))));
        }
        Analysis analysis = analyse(file, file.source());
        return new LoadedGame(file, analysis.diagnostics(), analysis::game, () -> Optional.of(analysis));
    }

    /** The file's own share, if it is one of a game whose files are compiled one at a time. */
    Optional<Analysis.Part> ownPart() {
        boolean isWhole = file.kind().published() || file.role() == GameFile.Role.WHOLE_GAME;
        return isWhole ? Optional.empty() : analysis.get().flatMap(Analysis::ownPart);
    }

    private static Analysis analyse(GameFile file, Source source) {
        return file.language().newAnalyser().analyse(source, new DiskLoader(file));
    }
}
