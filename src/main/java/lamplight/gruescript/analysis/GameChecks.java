package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lamplight.gruescript.script.PageScript;
import lamplight.language.Cancellation;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.Publication;
import lamplight.language.SourceLoader;
import lamplight.language.checks.MissingDeclaration;
import lamplight.language.parsing.ParsedFile;
import lamplight.text.Source;

/** Runs every check of a whole game, and keeps what they learn. */
final class GameChecks {
    /** Each costs another run of the checks. */
    private static final int MOST_MISSING_DECLARATIONS = 3;

    final Index index;
    final PageScript script;
    final Publication publication;

    /** The rooms that the player may be able to reach. */
    final Set<String> reachable;

    final List<Diagnostic> diagnostics;

    /** The first error that keeps the game from running. */
    final Optional<Diagnostic> obstacle;

    GameChecks(ParsedFile<BlockSummary> file, Usages earlier, SourceLoader loader, Cancellation cancellation) {
        this(file, earlier, loader, cancellation, 0);
    }

    private GameChecks(
            ParsedFile<BlockSummary> file,
            Usages earlier,
            SourceLoader loader,
            Cancellation cancellation,
            int repairs) {
        List<Source> sources = List.of(file.source());
        List<ParsedFile.Placed<BlockSummary>> blocks = file.blocks();
        Diagnostics found = new Diagnostics();
        List<Diagnostic> obstacles = new ArrayList<>();
        for (ParsedFile.Placed<BlockSummary> placed : blocks) {
            if (!placed.block().faults().isEmpty()) {
                placed.block().faults().forEach(fault -> found.add(fault.at(placed.anchor())));
                placed.block().block().obstacle().ifPresent(fault -> obstacles.add(fault.at(placed.anchor())));
            }
        }
        PageChecks page = new PageChecks(file.source(), loader);
        script = page.script();
        index = new Index(blocks, earlier, script);
        cancellation.throwIfCancelled();

        obstacles.addAll(new DeclarationChecks(index, found).run(file.source()));
        List<UnknownName> unknown = UnknownName.allIn(index);
        new UnknownNameChecks(index, found).run(unknown);
        new ReferenceChecks(index, found).run();
        for (ImplicitNameKind kind : ImplicitNameKind.values()) {
            new MisspeltNameChecks(kind, index, new SlipEvidence(file.source()), found).run();
        }
        cancellation.throwIfCancelled();
        reachable = new WorldChecks(index, found).run();
        new VerbChecks(index, found).run();
        publication = page.run(blocks, index);
        publication.warnings().forEach(found::add);

        Optional<Diagnostic> first = obstacles.stream()
                .min(Comparator.comparingInt(each -> each.span().start()));
        Optional<MissingDeclaration> missing = repairs < MOST_MISSING_DECLARATIONS
                ? new MissingDeclarationFinder(index, unknown).find()
                : Optional.empty();
        if (missing.isEmpty()) {
            diagnostics = found.inOrderOf(sources);
            obstacle = first;
        } else {
            GameChecks repaired = new GameChecks(
                    file.update(missing.get().repaired()), index.usages, loader, cancellation, repairs + 1);
            diagnostics = missing.get().explain(repaired.diagnostics).inOrderOf(sources);
            obstacle = first.map(
                    error -> diagnostics.contains(error) ? error : missing.get().diagnostic());
        }
    }
}
