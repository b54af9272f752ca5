package lamplight.language;

import java.util.List;
import java.util.function.IntBinaryOperator;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/** Fetches the other files of a game, so that no language touches the file system. Paths are relative to {@code from}. */
public interface SourceLoader {
    /** A picture's pixels, by x and y. */
    record Image(int width, int height, IntBinaryOperator argb) {}

    /** One file always has one origin. */
    Source load(Source from, String path) throws UnreadableException;

    /** The origin that a file has, or would have if it were written. */
    default Origin originOf(Source from, String path) throws UnreadableException {
        return new Origin(path);
    }

    default boolean has(Source from, String path) {
        return false;
    }

    /** Whether a link, of the file or of a folder on the way to it, leads out of the folder that {@code from} is in. */
    default boolean isLinkedOutside(Source from, String path) {
        return false;
    }

    /** The names of what is in a folder, or none if there is no such folder. */
    default List<String> list(Source from, String folder) {
        return List.of();
    }

    default byte[] bytes(Source from, String path) throws UnreadableException {
        throw new UnreadableException(path + " cannot be read from here.");
    }

    default Image decodeImage(byte[] bytes, String name) throws UnreadableException {
        throw new UnreadableException(name + " cannot be read from here.");
    }
}
