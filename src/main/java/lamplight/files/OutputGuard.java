package lamplight.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lamplight.language.Analysis;
import lamplight.language.FolderGames;
import lamplight.language.Language;
import lamplight.language.Languages;
import lamplight.language.page.PageFileSyntax;
import lamplight.text.FileAddress;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/**
 * Keeps output, such as a compiled or a saved game, from replacing what an author made.
 *
 * @param gameFiles those that the game is made from
 */
public record OutputGuard(Languages languages, List<Path> gameFiles) {
    /** A map or a chart may have one of these, so they do not show that a picture is an author's. */
    private static final Set<String> DRAWING_EXTENSIONS = Set.of("png", "svg");

    /** What a file is that must not be lost. */
    private enum Protected {
        GAME_FILE("one of the files that the game is made from"),
        SOURCE("a game's source"),
        PART("one of the files that a game is made from"),
        EXPORTED_PART("part of a compiled game"),
        PAGE_FILE("a picture, a font, a style sheet or a script"),
        WALKTHROUGH("a walkthrough"),
        WORD_LIST("a game's word list");

        private final String description;

        Protected(String description) {
            this.description = description;
        }
    }

    /** For the game at a location, with the sources, pictures and files for its page that its analysis used. */
    public static OutputGuard of(Languages languages, Optional<Path> location, Optional<Analysis> analysis) {
        List<Path> files = new ArrayList<>();
        if (location.isPresent()) {
            Path main = location.get().toAbsolutePath();
            files.add(main);
            analysis.ifPresent(known -> {
                known.sources().stream()
                        .skip(1)
                        .forEach(source -> files.add(Path.of(source.origin().path())));
                known.irreplaceableFiles().stream()
                        .flatMap(path -> Folders.beside(main, path).stream())
                        .forEach(files::add);
            });
        }
        return new OutputGuard(languages, files);
    }

    public void write(Path file, byte[] bytes) throws IOException {
        check(file);
        SafeWriter.write(file, bytes);
    }

    public void check(Path file) throws IOException {
        Optional<Protected> kind = kindOf(file);
        if (kind.isPresent()) {
            throw refusal(file, kind.get());
        }
    }

    /**
     * Writes a game's folder, perhaps over an earlier export. It writes nothing if any one file must not be replaced.
     * A palette may be both a project's own and its export's, so a file that stays the same is in nobody's way.
     */
    public void fill(Path folder, Map<String, byte[]> files) throws IOException {
        if (isGameFile(folder)) {
            throw new IOException("it is the game being read, so choose another folder");
        }
        for (Map.Entry<String, byte[]> each : files.entrySet()) {
            Path file = Folders.inAnyCase(folder, each.getKey());
            Optional<Protected> kind = kindOf(file).filter(known -> known != Protected.EXPORTED_PART);
            if (kind.isPresent() && !OrdinaryFile.holds(file, each.getValue())) {
                throw refusal(file, kind.get());
            }
        }
        Folders.fill(folder, files);
    }

    /** Whether a file is guarded only as a source in that language, which its decompiler may replace. */
    public boolean isSourceIn(Language language, Path file) {
        return kindOf(file).equals(Optional.of(Protected.SOURCE))
                && textOf(file)
                        .flatMap(languages::identify)
                        .filter(kind -> kind.language().equals(language))
                        .isPresent();
    }

    private static IOException refusal(Path file, Protected kind) {
        return new IOException("that would replace " + file.getFileName() + ", which is " + kind.description
                + ", so choose another name");
    }

    boolean isGameFile(Path file) {
        return gameFiles.stream().anyMatch(own -> TextFiles.isSameFile(own, file));
    }

    private Optional<Protected> kindOf(Path file) {
        if (!OrdinaryFile.exists(file)) {
            return Optional.empty();
        }
        if (isGameFile(file)) {
            return Optional.of(Protected.GAME_FILE);
        }
        Path linked = FileNames.real(file);
        return kindOfAnyGame(linked).or(() -> Files.isSymbolicLink(file) ? kindOfAnyGame(file) : Optional.empty());
    }

    private Optional<Protected> kindOfAnyGame(Path file) {
        Optional<FolderGames.Part> part = GameFolders.partAt(file, languages);
        if (part.isPresent()) {
            return Optional.of(part.get() == FolderGames.Part.ORIGINAL ? Protected.PART : Protected.EXPORTED_PART);
        }
        Origin name = TextFiles.originOf(file);
        if (DRAWING_EXTENSIONS.contains(name.extension())) {
            return partOfNearbyGame(file);
        }
        if (PageFileSyntax.of(name).isPresent()
                || FileAddress.mediaType(name.path()).isPresent()) {
            return Optional.of(Protected.PAGE_FILE);
        }
        return kindByContent(file);
    }

    /** Earlier output is known by its content, and may be replaced even if it is named like a source. */
    private Optional<Protected> kindByContent(Path file) {
        Optional<Source> source = textOf(file);
        String text = source.map(Source::text).orElse("");
        if (source.isPresent() && text.isBlank()) {
            return Optional.empty();
        }
        if (WalkthroughFiles.isWalkthrough(file) || text.startsWith("Lamplight walkthrough")) {
            return Optional.of(Protected.WALKTHROUGH);
        }
        if (source.filter(WordListFiles::isWordList).isPresent()) {
            return Optional.of(Protected.WORD_LIST);
        }
        Optional<Languages.Kind> kind = languages.identify(new Source(new Origin(""), text));
        if (Product.wrote(text)
                || text.startsWith("<")
                || kind.filter(Languages.Kind::published).isPresent()) {
            return Optional.empty();
        }
        return kind.isPresent() || new NearbyGames(languages).isNamedAsSource(file)
                ? Optional.of(Protected.SOURCE)
                : partOfNearbyGame(file);
    }

    private Optional<Protected> partOfNearbyGame(Path file) {
        return new NearbyGames(languages).use(file) ? Optional.of(Protected.PART) : Optional.empty();
    }

    private static Optional<Source> textOf(Path file) {
        try {
            return Optional.of(
                    new Source(TextFiles.originOf(file), TextFiles.read(file).text()));
        } catch (UnreadableException notText) {
            return Optional.empty();
        }
    }
}
