package lamplight.language;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/** What a language knows of games that are whole folders. It is given a source in the folder, which need not exist. */
public interface FolderGames {
    /**
     * The game in a folder. Paths are from that folder.
     *
     * @param mainFile the file that stands for the whole game
     * @param firstSource the file to show an author first
     * @param hasSources whether any source has been written. If none has, those files are {@link #unwrittenSource}s.
     */
    record Found(String mainFile, String firstSource, boolean hasSources) {}

    /** A finished game as a project, by the paths of its files, with a sentence for each part that has no source. */
    record Decompiled(Map<String, byte[]> files, List<String> losses) {}

    /** What a file that is no source is to a game. */
    enum Part {
        /** Nothing could make it again, as with a sound, or the volumes that a project's sources are laid over. */
        ORIGINAL,
        /** It belongs to a finished game, which a new export may replace. */
        EXPORTED
    }

    Optional<Found> find(Source inFolder, SourceLoader loader);

    /** Goes by the file's name, and the names around it. */
    Optional<Part> partAt(Source file, SourceLoader loader);

    /** The folder that a game is known by, if its main file may be missing, or be named like every other game's. */
    Optional<Origin> folderOf(Origin mainFile);

    /** Whether a file only describes its game, so that an author who opens it means the game. */
    boolean isProjectFile(Origin origin);

    /** A source that runs the finished game in a folder as it is, if the folder's files are such a game. */
    Optional<String> standIn(Origin folder, List<String> names);

    /** The text of a source that has no file yet, if it can be recovered from the finished game around it. */
    Optional<String> unwrittenSource(Source missing, SourceLoader loader);

    /** Nothing if the folder holds no finished game. */
    Optional<Decompiled> decompile(Source inFolder, SourceLoader loader) throws UnreadableException;
}
