package lamplight.language;

import java.util.List;
import java.util.Optional;
import lamplight.language.play.Renaming;
import lamplight.language.play.RuleChoice;
import lamplight.text.Origin;
import lamplight.text.Source;

/** Everything that the IDE and the command line know about a language. */
public interface Language extends TextFormat {
    /** Whether a file's name says that it is source in this language. */
    default boolean claims(Origin origin) {
        return extensions().contains(origin.extension());
    }

    /** Whether one of its games can have more than one source. */
    default boolean hasIncludes() {
        return false;
    }

    /** Whether the sources that a text uses are parts of its game. This is only a quick look at it. */
    default boolean mayBeMainFile(Source source) {
        return false;
    }

    /** Whether its games wait for each command. Replay, walkthroughs and exploring need that. */
    default boolean isPlayedInTurns() {
        return true;
    }

    /** Absent if each of its games is a file, with whatever that includes. */
    default Optional<FolderGames> folderGames() {
        return Optional.empty();
    }

    /** How an editor treats one of its files, for a language with more than one syntax. */
    default TextFormat formatOf(Source source) {
        return this;
    }

    /** How much a text of unknown kind looks like this language: the number of lines that are plainly its own. */
    int likeness(String text);

    /** The one table of its keywords. */
    List<Keyword> keywords();

    /** Whether an author may give a room, an item or the like this name. */
    boolean isName(String name);

    /** The same, for what a source declares, in a language with more than one syntax. */
    default boolean isNameIn(Source source, String name) {
        return isName(name);
    }

    /** Whether two kinds of symbol must not have one name. */
    default boolean sharesNames(SymbolKind one, SymbolKind other) {
        return one.equals(other);
    }

    default Renaming renaming(Symbol symbol, String newName) {
        return Renaming.NONE;
    }

    /** Absent if all its interpreters play alike. */
    default Optional<RuleChoice> ruleChoice() {
        return Optional.empty();
    }

    Analyser newAnalyser();

    /** The forms in which its finished games are passed around. */
    List<PublishedFormat> publishedFormats();

    default List<String> publishedExtensions() {
        return publishedFormats().stream()
                .flatMap(format -> format.extensions().stream())
                .toList();
    }

    /** The web page that its games can be exported as, if they can be. */
    default Optional<ExportedPage> webPage() {
        return publishedFormats().stream()
                .filter(ExportedPage.class::isInstance)
                .map(ExportedPage.class::cast)
                .findFirst();
    }
}
