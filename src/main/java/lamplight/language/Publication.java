package lamplight.language;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.text.Source;
import lamplight.text.Span;

/**
 * What goes into a game's web page besides the game.
 *
 * @param keepsComments whether the author has asked for the source to be released as it is
 * @param settings the value of each setting that the page is made from
 * @param warnings what will be wrong with the page
 */
public record Publication(
        Details details, Files files, boolean keepsComments, Set<Span> settings, List<Diagnostic> warnings) {
    /**
     * What the page says of its game, in plain text.
     *
     * @param id absent if the game has none of its own
     * @param language a tag such as "en"
     */
    public record Details(
            String title,
            String author,
            Optional<String> id,
            String description,
            String language,
            Optional<String> url) {}

    /** An address in the game, and the files that it can come to. */
    public record Naming(Span place, boolean isComputed, List<String> paths) {}

    /**
     * Files go by their paths from the game's folder.
     *
     * @param cover a path, or the address of a picture elsewhere
     * @param roomPictures the same, by each room's name
     * @param pictures those that the game may show
     * @param styleFiles the pictures and fonts that the style sheet names
     * @param linkedOutside those that are left out, because a link leads to them outside the folder
     * @param namings where each of the files that go in is named
     * @param seen all the pictures in the folders where computed names were looked for
     */
    public record Files(
            Optional<String> cover,
            Map<String, String> roomPictures,
            Optional<Source> style,
            Optional<Source> script,
            List<String> pictures,
            List<String> styleFiles,
            List<String> missing,
            List<String> linkedOutside,
            List<Naming> namings,
            Set<String> seen) {
        public List<String> all() {
            Stream<String> texts = Stream.concat(style.stream(), script.stream())
                    .map(text -> text.origin().fileName());
            return Stream.concat(Stream.of(pictures, styleFiles, missing).flatMap(List::stream), texts)
                    .distinct()
                    .toList();
        }
    }
}
