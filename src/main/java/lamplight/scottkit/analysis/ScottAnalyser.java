package lamplight.scottkit.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lamplight.language.Analyser;
import lamplight.language.Analysis;
import lamplight.language.Cancellation;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.Publication;
import lamplight.language.SourceLoader;
import lamplight.language.checks.MissingDeclaration;
import lamplight.language.page.PageSettings;
import lamplight.language.parsing.ParsedFile;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.Draft;
import lamplight.scottkit.compiler.Drafter;
import lamplight.scottkit.compiler.GameCompiler;
import lamplight.scottkit.syntax.Block;
import lamplight.scottkit.syntax.ScottParser;
import lamplight.text.Origin;
import lamplight.text.Source;

/** Parses what changed, then drafts, compiles and checks the whole game. */
public final class ScottAnalyser implements Analyser {
    private final Map<Origin, ParsedFile<Block>> earlier = new HashMap<>();

    @Override
    public Analysis analyse(Source source, SourceLoader includes, Cancellation cancellation) {
        ScottAnalysis analysis = analyse(source, includes, each -> parse(each, cancellation), cancellation);
        earlier.clear();
        analysis.files().forEach(file -> earlier.put(file.source().origin(), file));
        Optional<MissingDeclaration> missing = new MissingDeclarationFinder(analysis.compilation()).find();
        if (missing.isEmpty()) {
            return analysis;
        }
        Source repaired = missing.get().repaired();
        Function<Source, ParsedFile<Block>> repairingParser =
                each -> parse(each.origin().equals(repaired.origin()) ? repaired : each, cancellation);
        Analysis ofRepaired = analyse(source, includes, repairingParser, cancellation);
        return analysis.with(missing.get().explain(ofRepaired.diagnostics()));
    }

    private static ScottAnalysis analyse(
            Source source,
            SourceLoader includes,
            Function<Source, ParsedFile<Block>> parser,
            Cancellation cancellation) {
        Diagnostics diagnostics = new Diagnostics();
        ScottPage page = new ScottPage();
        Drafter drafter = new Drafter(parser, includes, page.settings(), diagnostics);
        Draft draft = drafter.draft(source);
        cancellation.throwIfCancelled();
        Compilation compilation = new GameCompiler(draft, diagnostics).compile();
        cancellation.throwIfCancelled();
        if (!draft.isIncomplete()) {
            List<UnknownName> unknown = UnknownName.allIn(compilation);
            new NameChecks(compilation, diagnostics).run(unknown);
            new WorldChecks(compilation, diagnostics).run(unknown);
            new ActionChecks(compilation, diagnostics).run();
            new SlipChecks(compilation, diagnostics).run();
            WorldChecks.lackOfRooms(draft, source).ifPresent(diagnostics::add);
        }
        new WordChecks(compilation, diagnostics).run();
        cancellation.throwIfCancelled();
        List<Source> sources = drafter.files().stream().map(ParsedFile::source).toList();
        List<Diagnostic> exportWarnings = checkForScottFree(compilation).inOrderOf(sources);
        exportWarnings.forEach(diagnostics::add);
        Publication publication = page.publication(sources, ScottPage.roomsOf(draft), includes);
        publication.warnings().forEach(diagnostics::add);
        return new ScottAnalysis(
                drafter.files(),
                compilation,
                diagnostics.inOrderOf(sources),
                exportWarnings,
                publication,
                page.settings().place(PageSettings.ID));
    }

    private static Diagnostics checkForScottFree(Compilation compilation) {
        Diagnostics found = new Diagnostics();
        new ScottFreeTextChecks(compilation, found).run();
        new ScottFreeWordChecks(compilation, found).run();
        new ScottFreeNumberChecks(compilation, found).run();
        new ScottFreeActionChecks(compilation, found).run();
        return found;
    }

    private ParsedFile<Block> parse(Source source, Cancellation cancellation) {
        cancellation.throwIfCancelled();
        return earlier.getOrDefault(source.origin(), ParsedFile.empty(new ScottParser()))
                .update(source);
    }
}
