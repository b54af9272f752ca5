package lamplight.language;

import java.util.List;
import java.util.Optional;
import lamplight.text.Encoding;
import lamplight.text.Source;

/** What an editor needs to know of a kind of text. */
public interface TextFormat {
    String name();

    /** The extensions of its files, in lower case. The first is for new files. */
    List<String> extensions();

    /** The encoding of its files that have no byte order mark, if it has a fixed one. */
    default Optional<Encoding> encoding() {
        return Optional.empty();
    }

    /** The same for one file, whose project may say otherwise. The source stands for it, and has no text yet. */
    default Optional<Encoding> encodingOf(Source file, SourceLoader around) {
        return encoding();
    }

    Highlighter highlighter();

    /** What starts a comment that runs to the end of the line. It is empty if there are none such. */
    String lineComment();

    /** Whether the lines under this one belong to it, and so are indented. */
    boolean opensBlock(String line);

    /** Whether the next line is the rest of this one. */
    default boolean isContinued(String line) {
        return false;
    }

    /** The place for a colour, on a line that sets one. */
    default Optional<ColourValue> colourIn(String line) {
        return Optional.empty();
    }
}
