package lamplight.language;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lamplight.language.play.Game;
import lamplight.language.play.Rules;
import lamplight.language.prose.GameProse;
import lamplight.text.FileAddress;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;

/**
 * All that is known about one version of a game's text. It is immutable, so any thread may read it. Its methods down
 * to {@link #obstacle} only hand over results. The others have work to do, and are for a background thread.
 */
public interface Analysis {
    /** The main file, then those that it includes. */
    List<Source> sources();

    /** In the order of the text. */
    List<Diagnostic> diagnostics();

    /** The whole game's. */
    List<OutlineEntry> outline();

    /** The outline to show beside one of the game's files. */
    default FileOutline outlineOf(Origin file) {
        return new FileOutline(outline(), List.of());
    }

    /** Each room's title by its id, in a language whose ids say too little to choose a room by. */
    default Map<String, String> roomTitles() {
        return Map.of();
    }

    /** How full each of the target format's limited spaces is. */
    default List<Gauge> gauges() {
        return List.of();
    }

    /** Those of its warnings that say what will go wrong in the interpreters that get the compiled game. */
    default List<Diagnostic> exportWarnings() {
        return List.of();
    }

    /** The rules that the source asks to be played by, if its language has a choice. */
    default Optional<Rules> rules() {
        return Optional.empty();
    }

    /** The edit that makes the source ask for other rules. */
    default Optional<TextEdit> editForRules(Rules rules) {
        return Optional.empty();
    }

    /** Absent if its language's games cannot be web pages. */
    default Optional<Publication> publication() {
        return Optional.empty();
    }

    /** The edits that give a game which can run a new id. They keep its saves so far, unless it is a new game. */
    default List<TextEdit> editsForId(String id, boolean isNewGame) {
        return List.of();
    }

    /** The first problem that stops the game from running. It is an error, unless the source is sound as part of a game. */
    default Optional<Diagnostic> obstacle() {
        return diagnostics().stream().filter(Diagnostic::isError).findFirst();
    }

    /** Builds the game, unless there is an obstacle. */
    Optional<Game> game();

    /** The source of a game that can run as one text, with whatever it includes in place. */
    default String wholeSource() {
        return sources().get(0).text();
    }

    /** The whole source with no comments, apart from the settings that its page is made from. It plays the same. */
    default String sourceWithoutComments() {
        return wholeSource();
    }

    /** The pictures and other files that it uses, apart from its sources, as paths from the main file's folder. */
    default List<String> dataFiles() {
        return publication().map(page -> page.files().all()).orElse(List.of());
    }

    /** Those of its data files that no output may replace. */
    default List<String> irreplaceableFiles() {
        Stream<String> passedOver = publication().stream().flatMap(page -> page.files().linkedOutside().stream());
        return Stream.concat(dataFiles().stream(), passedOver)
                .filter(path -> publication().isPresent() || FileAddress.isPicture(path))
                .toList();
    }

    /**
     * The edits that keep its includes leading to their files when those move.
     *
     * @param pathBetween gives the path that is to lead from one source to another
     */
    default List<TextEdit> editsForIncludes(BiFunction<Origin, Origin, String> pathBetween) {
        return List.of();
    }

    GameProse prose();

    /** The source that stands for the whole game, which need not be the one that was analysed. */
    default Source mainSource() {
        return sources().get(0);
    }

    /** The comment that keeps one of its warnings or hints from being reported. */
    Optional<QuickFix> silence(Diagnostic problem);

    /** Every place where a name is declared or used. */
    List<Occurrence> occurrences();

    /** What else a new name for a symbol changes, beyond those places, and what it may break. It reads no files. */
    default RenameReach reachOf(Symbol symbol, String newName) {
        return RenameReach.NOTHING;
    }

    /** The keyword that a caret is in or just after, with its place. */
    Optional<KeywordAt> keywordAt(Span caret);

    /** What could be written in place of the word that ends at a caret. */
    Completions completionsAt(Span caret);

    WorldMap worldMap();

    /** Absent for a language whose exits are not declared. */
    Optional<MapEditor> mapEditor();

    /** What the main file compiles to by itself, if it is not a whole game. */
    default Optional<Part> ownPart() {
        return Optional.empty();
    }

    /** Its bytes mean something only if none of its diagnostics is an error. */
    record Part(List<Diagnostic> diagnostics, Supplier<byte[]> compiled) {}

    record KeywordAt(Keyword keyword, Span span) {}
}
