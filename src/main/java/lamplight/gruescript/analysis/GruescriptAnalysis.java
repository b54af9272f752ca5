package lamplight.gruescript.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import lamplight.gruescript.engine.GruescriptGame;
import lamplight.gruescript.model.TurnModel;
import lamplight.gruescript.script.CachingRunner;
import lamplight.gruescript.script.PageScript;
import lamplight.gruescript.script.Sandbox;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.GruescriptComments;
import lamplight.gruescript.syntax.Line;
import lamplight.language.Analysis;
import lamplight.language.Completions;
import lamplight.language.Diagnostic;
import lamplight.language.MapEditor;
import lamplight.language.Occurrence;
import lamplight.language.OutlineEntry;
import lamplight.language.Publication;
import lamplight.language.QuickFix;
import lamplight.language.RenameReach;
import lamplight.language.Symbol;
import lamplight.language.WorldMap;
import lamplight.language.checks.SilencingComments;
import lamplight.language.parsing.KeywordUse;
import lamplight.language.parsing.ParsedFile;
import lamplight.language.play.Game;
import lamplight.language.prose.GameProse;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;

/** What is known about a Gruescript game. */
final class GruescriptAnalysis implements Analysis {
    private static final SilencingComments SILENCING = new SilencingComments("#", GruescriptAnalysis::endOfLine);

    private final ParsedFile<BlockSummary> file;
    private final PageScript script;
    private final Publication publication;
    private final Index index;
    private final Set<String> reachable;
    private final List<Diagnostic> diagnostics;
    private final Optional<Diagnostic> obstacle;
    private final List<OutlineEntry> outline;

    GruescriptAnalysis(ParsedFile<BlockSummary> file, GameChecks checks) {
        this.file = file;
        index = checks.index;
        script = checks.script;
        reachable = checks.reachable;
        publication = SILENCING.apply(checks.publication);
        diagnostics = file.refusal().map(List::of).orElseGet(() -> SILENCING.apply(checks.diagnostics));
        obstacle = file.refusal().or(() -> checks.obstacle);
        outline = GruescriptKinds.outline(index.declarations);
    }

    /** Past any lines that continue it. */
    private static int endOfLine(Span span) {
        return new Line(span.source().text(), span.start(), 0).next() - 1;
    }

    @Override
    public List<Source> sources() {
        return List.of(file.source());
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    @Override
    public Optional<QuickFix> silence(Diagnostic problem) {
        return SILENCING.fixFor(problem);
    }

    @Override
    public List<OutlineEntry> outline() {
        return outline;
    }

    /** A fault in an instruction or an exit is an error, but no obstacle: real games have them, and still play. */
    @Override
    public Optional<Diagnostic> obstacle() {
        return obstacle;
    }

    @Override
    public Optional<Game> game() {
        if (obstacle.isPresent()) {
            return Optional.empty();
        }
        List<ParsedFile.Placed<Block>> blocks = index.declarations.stream()
                .map(each -> new ParsedFile.Placed<>(each.anchor(), each.block()))
                .toList();
        return Optional.of(new GruescriptGame(blocks, new CachingRunner(new Sandbox(script), script), TurnModel::of));
    }

    @Override
    public Optional<Publication> publication() {
        return Optional.of(publication);
    }

    @Override
    public String sourceWithoutComments() {
        return GruescriptComments.cutFrom(file.source(), publication.settings());
    }

    @Override
    public List<TextEdit> editsForId(String id, boolean isNewGame) {
        return index.games.stream()
                .findFirst()
                .map(game -> new IdEdits(game, new SourceWriter(index).usualIndent()))
                .map(edits -> isNewGame ? List.of(edits.replacing(id)) : edits.keepingSaves(id))
                .orElse(List.of());
    }

    @Override
    public GameProse prose() {
        return new ProseFinder(index).find();
    }

    @Override
    public List<Occurrence> occurrences() {
        return new OccurrenceFinder(index).all();
    }

    @Override
    public RenameReach reachOf(Symbol symbol, String newName) {
        return new GruescriptReach(this, file, index, script).of(symbol, newName);
    }

    @Override
    public Optional<KeywordAt> keywordAt(Span caret) {
        return file.blockAt(caret.start())
                .flatMap(placed -> KeywordUse.at(caret, placed.block().block().keywords(), placed.anchor()))
                .or(() -> new OccurrenceFinder(index).builtInAt(caret));
    }

    @Override
    public Completions completionsAt(Span caret) {
        return new Completer(index, file.blockAt(caret.start()), caret).complete();
    }

    @Override
    public WorldMap worldMap() {
        return new MapBuilder(index, reachable).draw();
    }

    @Override
    public Optional<MapEditor> mapEditor() {
        return Optional.of(new SourceWriter(index));
    }
}
