package lamplight.agi.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.compiler.Definition;
import lamplight.agi.engine.AgiGame;
import lamplight.agi.model.Kind;
import lamplight.agi.model.ResourceKind;
import lamplight.language.Analysis;
import lamplight.language.Completions;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.MapEditor;
import lamplight.language.Occurrence;
import lamplight.language.OutlineEntry;
import lamplight.language.QuickFix;
import lamplight.language.WorldMap;
import lamplight.language.play.Game;
import lamplight.language.prose.GameProse;
import lamplight.text.Source;
import lamplight.text.Span;

/** What is known about an AGI game. */
final class AgiAnalysis implements Analysis {

    private final Build build;
    private final List<Source> sources;
    private final List<String> dataFiles;
    private final List<Diagnostic> shared;
    private final List<Diagnostic> diagnostics;
    private final List<OutlineEntry> outline;

    AgiAnalysis(Build build, List<String> dataFiles, Diagnostics found) {
        this.dataFiles = dataFiles;
        this.build = build;
        sources = Stream.of(
                        Stream.of(build.main()),
                        build.units().stream().flatMap(unit -> unit.sources.stream()),
                        build.lists().stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
        shared = build.silencing().apply(found.inOrderOf(sources));
        build.units().forEach(unit -> unit.diagnostics.inOrderOf(List.of()).forEach(found::add));
        diagnostics = build.silencing().apply(found.inOrderOf(sources));
        outline = OutlineBuilder.of(build);
    }

    @Override
    public List<Source> sources() {
        return sources;
    }

    @Override
    public Source mainSource() {
        return build.mainSource();
    }

    @Override
    public List<String> dataFiles() {
        return dataFiles;
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    @Override
    public Optional<QuickFix> silence(Diagnostic problem) {
        return build.silencing().fixFor(problem);
    }

    @Override
    public List<OutlineEntry> outline() {
        return outline;
    }

    @Override
    public Optional<Diagnostic> obstacle() {
        Diagnostic noStart = Diagnostic.error(
                build.main().at(0), "The game has no logic 0, which runs all the others. " + build.adviceOnLogicZero());
        return Analysis.super
                .obstacle()
                .or(() -> Optional.of(noStart)
                        .filter(missing ->
                                !build.resources().of(ResourceKind.LOGIC).containsKey(0)));
    }

    @Override
    public Optional<Game> game() {
        Map<Integer, AgiGame.Listing> listings = new HashMap<>();
        build.logics()
                .forEach((number, unit) -> listings.put(
                        number, new AgiGame.Listing(namesOf(Kind.VAR, unit), namesOf(Kind.FLAG, unit), unit.lines)));
        return obstacle().isPresent() ? Optional.empty() : Optional.of(new AgiGame(build.resources(), listings));
    }

    private static Map<Integer, String> namesOf(Kind kind, CompilationUnit unit) {
        return unit.declared.values().stream()
                .filter(each -> each.kind() == kind)
                .collect(Collectors.toMap(Definition::value, Definition::name, (first, alias) -> first));
    }

    /** A logic is compiled alone, so only its own faults and its vocabulary's matter to it. */
    @Override
    public Optional<Part> ownPart() {
        return build.ownLogic().map(unit -> {
            Stream<Diagnostic> ofWords = shared.stream()
                    .filter(each -> each.span().origin().fileName().equalsIgnoreCase("WORDS.TXT"));
            return new Part(
                    Stream.concat(build.silencing().apply(unit.diagnostics.inOrderOf(sources)).stream(), ofWords)
                            .toList(),
                    () -> unit.logic().write());
        });
    }

    @Override
    public GameProse prose() {
        return new ProseFinder(build).find(sources);
    }

    @Override
    public List<Occurrence> occurrences() {
        return AgiSymbols.occurrences(build);
    }

    @Override
    public Optional<KeywordAt> keywordAt(Span caret) {
        return new KeywordFinder(build).at(caret);
    }

    @Override
    public Completions completionsAt(Span caret) {
        return build.unitOf(caret.origin())
                .map(unit -> new Completer(unit, build.resources().vocabulary(), caret).complete())
                .orElse(new Completions(caret.start(), List.of()));
    }

    @Override
    public WorldMap worldMap() {
        return new MapBuilder(build).draw();
    }

    @Override
    public Optional<MapEditor> mapEditor() {
        return Optional.empty();
    }
}
