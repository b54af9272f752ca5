package lamplight.scottkit.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import lamplight.language.Analysis;
import lamplight.language.Completions;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.Gauge;
import lamplight.language.MapEditor;
import lamplight.language.Occurrence;
import lamplight.language.OutlineEntry;
import lamplight.language.Publication;
import lamplight.language.QuickFix;
import lamplight.language.RenameReach;
import lamplight.language.Severity;
import lamplight.language.Symbol;
import lamplight.language.WorldMap;
import lamplight.language.checks.SilencingComments;
import lamplight.language.page.PageSettings;
import lamplight.language.parsing.KeywordUse;
import lamplight.language.parsing.ParsedFile;
import lamplight.language.play.Game;
import lamplight.language.play.Rules;
import lamplight.language.prose.GameProse;
import lamplight.language.rename.ReachFinder;
import lamplight.language.script.Code;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Slot;
import lamplight.scottkit.engine.ScottGame;
import lamplight.scottkit.syntax.Block;
import lamplight.scottkit.syntax.Directive;
import lamplight.scottkit.syntax.ScottComments;
import lamplight.scottkit.syntax.ScottSettings;
import lamplight.text.CommentCutter;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;

/** What is known about a ScottKit game. */
final class ScottAnalysis implements Analysis {
    private final SilencingComments silencing;

    private final List<ParsedFile<Block>> files;
    private final Compilation compilation;
    private final List<Diagnostic> diagnostics;
    private final List<Diagnostic> exportWarnings;
    private final Publication publication;
    private final Optional<Span> id;
    private final List<OutlineEntry> outline;

    ScottAnalysis(
            List<ParsedFile<Block>> files,
            Compilation compilation,
            List<Diagnostic> diagnostics,
            List<Diagnostic> exportWarnings,
            Publication publication,
            Optional<Span> id) {
        this.files = files;
        this.compilation = compilation;
        this.silencing = SilencingComments.pastStrings("#", source -> longStringsIn(source, files));
        this.diagnostics = silencing.apply(diagnostics);
        this.exportWarnings = silencing.apply(exportWarnings);
        this.publication = silencing.apply(publication);
        this.id = id;
        this.outline = ScottSymbols.outline(compilation.draft());
    }

    private static List<Span> longStringsIn(Source source, List<ParsedFile<Block>> files) {
        return files.stream()
                .filter(file -> file.source().origin().equals(source.origin()))
                .flatMap(file -> file.blocks().stream())
                .flatMap(placed -> placed.block().longStrings().stream().map(placed.anchor()::span))
                .toList();
    }

    List<ParsedFile<Block>> files() {
        return files;
    }

    Compilation compilation() {
        return compilation;
    }

    /** The same, with other problems. */
    ScottAnalysis with(Diagnostics problems) {
        return new ScottAnalysis(files, compilation, problems.inOrderOf(sources()), exportWarnings, publication, id);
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
    public List<Diagnostic> exportWarnings() {
        return exportWarnings.stream()
                .filter(each -> each.severity() == Severity.WARNING)
                .toList();
    }

    @Override
    public Optional<QuickFix> silence(Diagnostic problem) {
        return silencing.fixFor(problem);
    }

    @Override
    public List<OutlineEntry> outline() {
        return outline;
    }

    @Override
    public String wholeSource() {
        return withIncludes(sources().get(0), source -> List.of());
    }

    @Override
    public String sourceWithoutComments() {
        return withIncludes(sources().get(0), source -> ScottComments.cutsIn(source, publication.settings()));
    }

    private String withIncludes(Source source, Function<Source, List<TextEdit>> cuts) {
        List<TextEdit> edits = new ArrayList<>(cuts.apply(source));
        compilation.draft().includes.forEach((statement, included) -> {
            if (statement.source().equals(source)) {
                edits.add(new TextEdit(statement, withIncludes(included, cuts) + "\n"));
            }
        });
        return CommentCutter.apply(source, edits);
    }

    @Override
    public List<TextEdit> editsForIncludes(BiFunction<Origin, Origin, String> pathBetween) {
        List<TextEdit> edits = new ArrayList<>();
        compilation.draft().includes.forEach((statement, included) -> {
            String keyword = Directive.INCLUDE.word();
            String path = pathBetween.apply(statement.origin(), included.origin());
            if (!statement
                    .text()
                    .substring(keyword.length())
                    .replace("\"", "")
                    .strip()
                    .equals(path)) {
                edits.add(new TextEdit(statement, keyword + " \"" + path + "\""));
            }
        });
        return edits;
    }

    @Override
    public List<Gauge> gauges() {
        return List.of(
                new Gauge("messages", compilation.data().messages().size() - 1, GameData.MOST_MESSAGES),
                new Gauge("nouns", compilation.nouns().size() - 1, Slot.PAIR_BASE - 1));
    }

    @Override
    public Optional<Rules> rules() {
        return Optional.of(compilation.draft().rules());
    }

    @Override
    public Optional<TextEdit> editForRules(Rules rules) {
        String line = ScottSettings.RULES.line(rules.word());
        return Optional.of(compilation
                .draft()
                .rulesComment()
                .map(comment -> new TextEdit(comment, line))
                .orElseGet(() -> new TextEdit(sources().get(0).at(0), line + "\n")));
    }

    @Override
    public Optional<Publication> publication() {
        return Optional.of(publication);
    }

    /** A page finds the saves of a game that had no id by the game's title and contents, so nothing need be kept. */
    @Override
    public List<TextEdit> editsForId(String newId, boolean isNewGame) {
        return List.of(id.map(old -> new TextEdit(old, newId))
                .orElseGet(() -> new TextEdit(sources().get(0).at(0), PageSettings.ID.line(newId) + "\n")));
    }

    @Override
    public Optional<Diagnostic> obstacle() {
        return Analysis.super
                .obstacle()
                .or(() -> WorldChecks.lackOfRooms(compilation.draft(), sources().get(0)));
    }

    /** A source with no rooms is no game, but it still compiles. */
    @Override
    public Optional<Part> ownPart() {
        return compilation.draft().rooms.isEmpty()
                ? Optional.of(new Part(
                        diagnostics, () -> build().compiled().get(0).content().get()))
                : Optional.empty();
    }

    @Override
    public Optional<Game> game() {
        return obstacle().isPresent() ? Optional.empty() : Optional.of(build());
    }

    private Game build() {
        return new ScottGame(
                compilation.data(), compilation.sourceMap(), compilation.draft().rules());
    }

    @Override
    public GameProse prose() {
        return new ProseFinder(compilation, files).find();
    }

    @Override
    public List<Occurrence> occurrences() {
        return ScottSymbols.occurrences(compilation);
    }

    @Override
    public RenameReach reachOf(Symbol symbol, String newName) {
        if (!symbol.kind().equals(ScottSymbols.ROOM)) {
            // A page tells its script and its style sheet of nothing but rooms.
            return RenameReach.NOTHING;
        }
        List<String> rooms = ScottPage.roomsOf(compilation.draft()).stream()
                .map(room -> room.equals(symbol.name()) ? newName : room)
                .toList();
        return new ReachFinder(this, symbol, newName, name -> new Symbol(ScottSymbols.ROOM, name, false))
                .find(
                        publication.files().script().map(Code::of).stream().toList(),
                        (edits, folder) -> new ScottPage().publication(sources(), rooms, folder));
    }

    @Override
    public Optional<KeywordAt> keywordAt(Span caret) {
        return blockAt(caret)
                .flatMap(placed -> KeywordUse.at(caret, placed.block().keywords(), placed.anchor()));
    }

    private Optional<ParsedFile.Placed<Block>> blockAt(Span caret) {
        return files.stream()
                .filter(file -> file.source().origin().equals(caret.origin()))
                .findFirst()
                .flatMap(file -> file.blockAt(Math.max(0, caret.start())));
    }

    @Override
    public Completions completionsAt(Span caret) {
        int blockStart = blockAt(caret).map(placed -> placed.anchor().offset()).orElse(0);
        return new Completer(compilation).complete(caret, blockStart);
    }

    @Override
    public WorldMap worldMap() {
        return new MapBuilder(compilation).draw();
    }

    @Override
    public Optional<MapEditor> mapEditor() {
        return Optional.of(new SourceWriter(compilation));
    }
}
