package lamplight.agi.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamplight.agi.checks.GameChecks;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.engine.AgiGame;
import lamplight.agi.flow.GameCode;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.rooms.LogicNames;
import lamplight.agi.rooms.Rooms;
import lamplight.agi.rooms.ThumbnailCache;
import lamplight.language.Analysis;
import lamplight.language.Completions;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.FileOutline;
import lamplight.language.MapEditor;
import lamplight.language.Occurrence;
import lamplight.language.OutlineEntry;
import lamplight.language.QuickFix;
import lamplight.language.WorldMap;
import lamplight.language.play.Game;
import lamplight.language.prose.GameProse;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;

/** What is known about an AGI game. */
final class AgiAnalysis implements Analysis {

    private final Build build;
    private final List<Source> sources;
    private final List<String> dataFiles;
    private final List<Diagnostic> shared;
    private final List<Diagnostic> diagnostics;
    private final Map<CompilationUnit, List<Diagnostic>> ofUnits = new LinkedHashMap<>();
    private final GameCode code;
    private final Rooms rooms;
    private final LogicNames names;
    private final ThumbnailCache thumbnails;
    private final Map<String, String> roomTitles = new HashMap<>();
    private final List<OutlineEntry> outline;
    private final List<OutlineEntry> logicEntries;
    private final Map<Origin, List<OutlineEntry>> fileOutlines;

    AgiAnalysis(Build build, List<String> dataFiles, Diagnostics found, AnalysisCache cache) {
        this.dataFiles = dataFiles;
        this.build = build;
        sources = Stream.of(
                        Stream.of(build.main()),
                        build.units().stream().flatMap(unit -> unit.sources.stream()),
                        build.lists().stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
        cache.logics.keepOnly(build.units());
        code = cache.logics.decode(build.logics(), build.resources());
        rooms = Rooms.of(code, markedAsRooms(build));
        names = new LogicNames(code, rooms, build.details(), build.resources().vocabulary());
        thumbnails = cache.thumbnails;
        rooms.numbers().numbers().forEach(room -> roomTitles.put(AgiGame.roomName(room), names.titleOf(room)));

        GameChecks checks = new GameChecks(code, rooms, build.resources());
        for (CompilationUnit unit : build.units()) {
            List<Diagnostic> ofUnit = new ArrayList<>(unit.diagnostics.inOrderOf(List.of()));
            ofUnit.addAll(checks.warningsFor(cache.logics.decode(unit)));
            ofUnits.put(unit, ofUnit);
        }
        shared = build.silencing().apply(found.inOrderOf(sources));
        ofUnits.values().forEach(ofUnit -> ofUnit.forEach(found::add));
        diagnostics = build.silencing().apply(found.inOrderOf(sources));

        OutlineBuilder outlines = new OutlineBuilder(build, names);
        outline = outlines.wholeGame();
        logicEntries = outlines.logics();
        fileOutlines = outlines.byFile(unit ->
                cache.responses.in(cache.logics.decode(unit), build.resources().vocabulary()));
    }

    private static Set<Integer> markedAsRooms(Build build) {
        return build.details().entrySet().stream()
                .filter(logic -> logic.getValue().isRoom())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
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

    /** A file that a source makes needless is never read, so each of these is an only copy. */
    @Override
    public List<String> irreplaceableFiles() {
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
    public FileOutline outlineOf(Origin file) {
        return new FileOutline(fileOutlines.getOrDefault(file, List.of()), logicEntries);
    }

    @Override
    public Map<String, String> roomTitles() {
        return Map.copyOf(roomTitles);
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
        return obstacle().isPresent()
                ? Optional.empty()
                : Optional.of(new AgiGame(build.resources(), Listings.of(build.logics())));
    }

    /** A logic is compiled alone, so only its own faults and its vocabulary's matter to it. */
    @Override
    public Optional<Part> ownPart() {
        return build.ownLogic().map(unit -> {
            Stream<Diagnostic> ofWords = shared.stream()
                    .filter(each -> each.span().origin().fileName().equalsIgnoreCase("WORDS.TXT"));
            Diagnostics own = new Diagnostics();
            ofUnits.getOrDefault(unit, List.of()).forEach(own::add);
            return new Part(
                    Stream.concat(build.silencing().apply(own.inOrderOf(sources)).stream(), ofWords)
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
                .map(unit -> new Completer(unit, caret).complete())
                .orElse(new Completions(caret.start(), List.of()));
    }

    @Override
    public WorldMap worldMap() {
        return new MapBuilder(build, code, rooms, names, thumbnails).draw();
    }

    @Override
    public Optional<MapEditor> mapEditor() {
        return Optional.empty();
    }
}
