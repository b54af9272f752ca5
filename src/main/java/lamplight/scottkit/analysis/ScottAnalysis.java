package lamplight.scottkit.analysis;

import java.util.List;
import java.util.Optional;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.OutlineEntry;
import lamplight.language.parsing.ParsedFile;
import lamplight.language.play.Game;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.engine.ScottGame;
import lamplight.scottkit.syntax.Block;
import lamplight.text.Source;

/** What is known about a ScottKit game. */
final class ScottAnalysis implements Analysis {
    private final List<ParsedFile<Block>> files;
    private final Compilation compilation;
    private final List<Diagnostic> diagnostics;
    private final List<OutlineEntry> outline;

    ScottAnalysis(List<ParsedFile<Block>> files, Compilation compilation, Diagnostics found) {
        this.files = files;
        this.compilation = compilation;
        this.diagnostics = found.inOrderOf(sources());
        this.outline = ScottSymbols.outline(compilation.draft());
    }

    @Override
    public List<Source> sources() {
        return files.stream().map(ParsedFile::source).toList();
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    @Override
    public List<OutlineEntry> outline() {
        return outline;
    }

    @Override
    public Optional<Game> game() {
        return firstError().isPresent() ? Optional.empty() : Optional.of(new ScottGame(compilation.data()));
    }
}
