package lamplight.language;

import lamplight.text.Source;

/** Fetches the other files of a game, so that no language touches the file system. */
public interface SourceLoader {
    /** Loads the file that {@code from} names by a path relative to itself. One file always has one origin. */
    Source load(Source from, String path) throws UnreadableException;
}
