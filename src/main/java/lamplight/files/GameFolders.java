package lamplight.files;

import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import lamplight.language.FolderGames;
import lamplight.language.Language;
import lamplight.language.Languages;
import lamplight.language.SourceLoader;
import lamplight.text.Encoding;
import lamplight.text.Source;
import lamplight.text.StoredText;
import lamplight.text.UnreadableException;

/** Reads games that are whole folders, some of whose sources may have no files yet. */
public final class GameFolders {
    /** The game in a folder, as {@link FolderGames.Found} describes it. */
    public record Found(Language language, Path mainFile, Path firstSource, boolean hasSources) {}

    /** A loader looks beside a file, so a folder is given by the name of one that it need not have. */
    private static final String NO_FILE = "folder";

    private GameFolders() {}

    public static Optional<Found> find(Path folder, Languages languages) {
        return languages.all().stream()
                .flatMap(language -> find(folder, language).stream())
                .findFirst();
    }

    public static Optional<Found> find(Path folder, Language language) {
        return language.folderGames()
                .flatMap(games -> games.find(placeIn(folder), new DiskLoader(language)))
                .flatMap(found -> within(folder, found.mainFile())
                        .flatMap(main -> within(folder, found.firstSource())
                                .map(first -> new Found(language, main, first, found.hasSources()))));
    }

    /** What a file is to the game around it, if its name is that of a part of one. */
    static Optional<FolderGames.Part> partAt(Path file, Languages languages) {
        Source place = new Source(TextFiles.originOf(file), "");
        return languages.all().stream()
                .flatMap(language ->
                        language.folderGames().flatMap(games -> games.partAt(place, new DiskLoader(language))).stream())
                .findFirst();
    }

    private static Optional<Path> within(Path folder, String path) {
        return Folders.beside(folder.resolve(NO_FILE), path);
    }

    /** Nothing if the folder holds no finished game. */
    public static Optional<FolderGames.Decompiled> decompile(Path folder, Language language)
            throws UnreadableException {
        Optional<FolderGames> games = language.folderGames();
        return games.isEmpty() ? Optional.empty() : games.get().decompile(placeIn(folder), new DiskLoader(language));
    }

    private static Source placeIn(Path folder) {
        return new Source(TextFiles.originOf(folder.resolve(NO_FILE)), "");
    }

    /** Reads a source, which is recovered from its game if it has never been written. */
    public static StoredText read(Path file, Language language) throws UnreadableException {
        Optional<StoredText> unwritten = unwritten(file, language);
        return unwritten.isPresent() ? unwritten.get() : TextFiles.read(file, language);
    }

    public static Optional<StoredText> unwritten(Path file, Language language) {
        return unwritten(file, language, new DiskLoader(language))
                .flatMap(text -> stored(text, TextFiles.encodingOf(file, language)));
    }

    public static Optional<String> unwritten(Path file, Language language, SourceLoader loader) {
        return language.folderGames()
                .filter(games -> Files.notExists(file))
                .flatMap(games -> games.unwrittenSource(new Source(TextFiles.originOf(file), ""), loader));
    }

    private static Optional<StoredText> stored(String text, Optional<Encoding> encoding) {
        try {
            return Optional.of(StoredText.of(text).edited(text, encoding.orElse(Encoding.UTF_8)));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
