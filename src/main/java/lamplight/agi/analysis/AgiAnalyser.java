package lamplight.agi.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.compiler.CompilerSettings;
import lamplight.agi.compiler.LogicCompiler;
import lamplight.agi.compiler.WordsSource;
import lamplight.agi.layout.ProjectFiles;
import lamplight.agi.layout.ProjectLayout;
import lamplight.agi.layout.SierraLayout;
import lamplight.agi.layout.TokenCache;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.language.Analyser;
import lamplight.language.Analysis;
import lamplight.language.Cancellation;
import lamplight.language.Diagnostics;
import lamplight.language.SourceLoader;
import lamplight.text.Origin;
import lamplight.text.Source;

/** Compiles the whole game around a source. A logic is compiled again only if a text that it reads has changed. */
public final class AgiAnalyser implements Analyser {
    private final TokenCache lexed = new TokenCache();
    private final Map<String, ResourceCollector.Converted> conversions = new HashMap<>();
    private final DecompiledSources decompiled = new DecompiledSources();
    private final Map<Origin, CompilationUnit> compiled = new HashMap<>();
    private final AnalysisCache cache = new AnalysisCache();
    private Optional<CompilerSettings> lastSettings = Optional.empty();

    @Override
    public Analysis analyse(Source main, SourceLoader loader, Cancellation cancellation) {
        ProjectFiles project = new ProjectFiles(main, loader, lexed);
        Diagnostics diagnostics = new Diagnostics();
        ResourceCollector collector = new ResourceCollector(project, diagnostics, conversions);
        ProjectReader reader = new ProjectReader(project, collector, diagnostics);
        ProjectLayout layout = reader.layout();
        Resources base = reader.compiledGame();
        SortedMap<Integer, Source> logics = reader.logics(base, decompiled, cancellation);

        GameLists lists = new GameLists(project, layout, diagnostics);
        WordsSource words = lists.words(base);
        Resources resources = base.with(words.vocabulary(), lists.inventory(base));
        CompilerSettings settings = reader.settings(resources);
        collector.addFiles(resources, logics.keySet(), lists.viewTexts(), layout instanceof SierraLayout);
        if (!lastSettings.equals(Optional.of(settings))) {
            compiled.clear();
        }
        lastSettings = Optional.of(settings);

        SortedMap<Integer, CompilationUnit> units = new TreeMap<>();
        logics.forEach((number, source) -> {
            cancellation.throwIfCancelled();
            CompilationUnit unit = compile(source, project, settings);
            units.put(number, unit);
            resources
                    .of(ResourceKind.LOGIC)
                    .put(
                            number,
                            () -> new Bytes(
                                    ResourceKind.LOGIC.label(number),
                                    unit.logic().write()));
        });
        Optional<CompilationUnit> own = reader.isCompiledAlone(units.values())
                ? Optional.of(compile(main, project, settings))
                : Optional.empty();
        List<Source> others = Stream.concat(reader.projectFile().stream(), lists.sources().stream())
                .toList();
        Build build = new Build(main, layout, own, units, reader.detailsOf(resources), others, words, resources);
        return new AgiAnalysis(build, project.dataFiles(), diagnostics, cache);
    }

    private CompilationUnit compile(Source source, ProjectFiles project, CompilerSettings settings) {
        CompilationUnit known = compiled.get(source.origin());
        if (known == null || !known.isOf(source, project)) {
            known = LogicCompiler.compile(source, project, settings);
            compiled.put(source.origin(), known);
        }
        return known;
    }
}
