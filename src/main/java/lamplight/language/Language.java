package lamplight.language;

import java.util.List;
import java.util.Optional;
import lamplight.text.Encoding;
import lamplight.text.Origin;

/** Everything that the IDE and the command line know about a language. */
public interface Language {
    String name();

    /** The extensions of its source files, in lower case. The first is for new files. */
    List<String> extensions();

    /** Whether a file's name says that it is source in this language. */
    default boolean claims(Origin origin) {
        return extensions().contains(origin.extension());
    }

    /** The encoding of its files that have no byte order mark, if it has a fixed one. */
    default Optional<Encoding> encoding() {
        return Optional.empty();
    }

    /** Whether its games wait for each command. Replay, walkthroughs and exploring need that. */
    default boolean isPlayedInTurns() {
        return true;
    }

    /** A source that runs the finished game in a folder, if the folder's files are such a game. */
    default Optional<String> sourceForFolder(Origin folder, List<String> names) {
        return Optional.empty();
    }

    /** How much a text of unknown kind looks like this language: the number of lines that are plainly its own. */
    int likeness(String text);

    /** The one table of its keywords. */
    List<Keyword> keywords();

    Highlighter highlighter();

    /** What starts a comment that runs to the end of the line. */
    String lineComment();

    /** Whether an author may give a room, an item or the like this name. */
    boolean isName(String name);

    /** Whether two kinds of symbol must not have one name. */
    default boolean sharesNames(SymbolKind one, SymbolKind other) {
        return one.equals(other);
    }

    /** Whether the lines under this one belong to it, and so are indented. */
    boolean opensBlock(String line);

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
