package lamplight.gruescript.analysis;

import lamplight.language.Analyser;
import lamplight.language.Analysis;
import lamplight.language.Cancellation;
import lamplight.language.SourceLoader;
import lamplight.language.parsing.ParsedFile;
import lamplight.text.Source;

/** Parses the blocks that changed, then checks the whole game from their summaries. */
public final class GruescriptAnalyser implements Analyser {
    private ParsedFile<BlockSummary> file = ParsedFile.empty(BlockSummary.PARSER);
    private Usages usages = Usages.NONE;

    @Override
    public Analysis analyse(Source source, SourceLoader includes, Cancellation cancellation) {
        file = file.update(source);
        cancellation.throwIfCancelled();
        GameChecks checks = new GameChecks(file, usages, includes, cancellation);
        usages = checks.index.usages;
        return new GruescriptAnalysis(file, checks);
    }
}
