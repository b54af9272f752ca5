package lamplight.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.language.Analysis;
import lamplight.language.Languages;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/**
 * Keeps output, such as a compiled or a saved game, from replacing what an author made.
 *
 * @param gameFiles those that the game is made from
 */
public record OutputGuard(Languages languages, List<Path> gameFiles) {
    /** What a file is that must not be lost. */
    public enum Protected {
        GAME_FILE("one of the files that the game is made from"),
        SOURCE("a game's source"),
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

    /** Writes nothing if any one of the files must not be replaced. */
    public void fill(Path folder, Map<String, byte[]> files) throws IOException {
        if (gameFiles.stream().anyMatch(own -> TextFiles.isSameFile(own, folder))) {
            throw new IOException("it is the game being read, so choose another folder");
        }
        for (String name : files.keySet()) {
            check(Folders.inAnyCase(folder, name));
        }
        Folders.fill(folder, files);
    }

    public void check(Path file) throws IOException {
        Optional<Protected> kind = kindOf(file);
        if (kind.isPresent()) {
            throw new IOException("that would replace " + file.getFileName() + ", which is " + kind.get().description
                    + ", so choose another name");
        }
    }

    public Optional<Protected> kindOf(Path file) {
        if (!OrdinaryFile.exists(file)) {
            return Optional.empty();
        }
        if (gameFiles.stream().anyMatch(own -> TextFiles.isSameFile(own, file))) {
            return Optional.of(Protected.GAME_FILE);
        }
        try {
            Source source = new Source(
                    TextFiles.originOf(file.toRealPath()), TextFiles.read(file).text());
            return source.text().isBlank() ? Optional.empty() : kindOf(file, source);
        } catch (UnreadableException | IOException notText) {
            return WalkthroughFiles.isWalkthrough(file) || isNamedAsSource(TextFiles.originOf(file))
                    ? Optional.of(Protected.SOURCE)
                    : Optional.empty();
        }
    }

    /** Earlier output is known by its content, and may be replaced whatever it is called. */
    private Optional<Protected> kindOf(Path file, Source source) {
        String text = source.text();
        if (WalkthroughFiles.isWalkthrough(file) || text.startsWith("Lamplight walkthrough")) {
            return Optional.of(Protected.WALKTHROUGH);
        }
        if (WordListFiles.isWordList(source)) {
            return Optional.of(Protected.WORD_LIST);
        }
        Optional<Languages.Kind> byContent = languages.identify(new Source(new Origin(""), text));
        boolean isOutput = Product.wrote(text)
                || text.startsWith("<")
                || byContent.filter(Languages.Kind::published).isPresent();
        boolean isSource = byContent.isPresent() || isNamedAsSource(source.origin());
        return isSource && !isOutput ? Optional.of(Protected.SOURCE) : Optional.empty();
    }

    private boolean isNamedAsSource(Origin origin) {
        return languages.all().stream().anyMatch(language -> language.claims(origin));
    }
}
