package lamplight.gruescript.analysis;

import lamplight.gruescript.engine.ScriptRunner;
import lamplight.language.Analyser;
import lamplight.language.Analysis;
import lamplight.language.Cancellation;
import lamplight.language.SourceLoader;
import lamplight.language.parsing.ParsedFile;
import lamplight.text.Source;

/** Parses the blocks that changed, then checks the whole game from their summaries. */
public final class GruescriptAnalyser implements Analyser {
    private final ScriptRunner javaScript;
    private ParsedFile<BlockSummary> file = ParsedFile.empty(BlockSummary.PARSER);

    public GruescriptAnalyser(ScriptRunner javaScript) {
        this.javaScript = javaScript;
    }

    @Override
    public Analysis analyse(Source source, SourceLoader includes, Cancellation cancellation) {
        file = file.update(source);
        cancellation.throwIfCancelled();
        return new GruescriptAnalysis(file, javaScript, cancellation);
    }
}
