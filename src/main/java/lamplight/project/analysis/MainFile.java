package lamplight.project.analysis;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import lamplight.files.DataFolder;
import lamplight.files.OrdinaryFile;
import lamplight.files.TextFiles;
import lamplight.files.WordListFiles;
import lamplight.language.Analysis;
import lamplight.language.Language;
import lamplight.language.PackedFiles;
import lamplight.text.Origin;
import lamplight.text.UnreadableException;

/**
 * The source from which a game is built. It need not be open.
 *
 * @param file absent until the text is saved
 * @param importedFrom the finished game that the source was recovered from
 * @param key what the game is known by in the data folder
 */
public record MainFile(Language language, Origin origin, Optional<Path> file, Optional<Path> importedFrom, UUID key) {
    public static MainFile of(Path file, Language language) {
        return new MainFile(
                language, TextFiles.originOf(file), Optional.of(file), Optional.empty(), keyOf(file, language));
    }

    /** A compiled game keeps its key, and so its plays, when it gains sources. */
    public static UUID keyOf(Path location, Language language) {
        return DataFolder.keyOf(folderOf(TextFiles.originOf(location), language)
                .map(folder -> Path.of(folder.path()))
                .orElse(location));
    }

    private static Optional<Origin> folderOf(Origin origin, Language language) {
        return language.folderGames().flatMap(games -> games.folderOf(origin));
    }

    public String title() {
        return folderOf(origin, language).orElse(origin).fileName();
    }

    /** A game that has not been saved keeps its word list in the data folder. */
    public Path wordList(Analysis analysis, DataFolder data) {
        return file.isPresent() ? WordListFiles.of(analysis) : data.wordList(key);
    }

    /** The files inside the page that an unsaved source was recovered from, by their paths beside a main file. */
    public Map<String, byte[]> packedFiles(String stem) throws UnreadableException {
        Optional<Path> page = importedFrom.filter(published -> file.isEmpty() && OrdinaryFile.exists(published));
        return page.isEmpty()
                ? Map.of()
                : PackedFiles.in(TextFiles.read(page.get()).text()).beside(stem);
    }

    /** Where the game is on disk. Its pictures and walkthroughs lie beside that. */
    public Optional<Path> location() {
        return file.or(() -> importedFrom);
    }
}
