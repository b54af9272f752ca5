package lamplight.agi.layout;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.agi.compiler.Includes;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.syntax.Dialect;
import lamplight.agi.syntax.Token;
import lamplight.language.SourceLoader;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/** The files around a source, which are looked up without regard to case. Paths are from the source's folder. */
public final class ProjectFiles implements Includes {
    public static final String HERE = ".";
    public static final String ABOVE = "..";
    private static final Pattern DRIVE = Pattern.compile("^[A-Za-z]:");

    private final Source main;
    private final SourceLoader loader;
    private final TokenCache lexed;
    private final Map<String, List<String>> listings = new HashMap<>();
    private final Map<String, Map<String, List<String>>> spellings = new HashMap<>();
    private final Map<String, Source> loaded = new HashMap<>();
    private final Map<Origin, String> folders = new HashMap<>();
    private final Set<String> dataFiles = new LinkedHashSet<>();

    private String home = HERE;

    public ProjectFiles(Source main, SourceLoader loader, TokenCache lexed) {
        this.main = main;
        this.loader = loader;
        this.lexed = lexed;
    }

    public Source main() {
        return main;
    }

    @Override
    public List<Token> tokensOf(Source source, Dialect dialect) {
        return lexed.tokensOf(source, dialect);
    }

    /** Makes the game's other files be looked for around a folder, so that it does not matter which was opened. */
    public void lookAround(String folder) {
        home = folder;
    }

    public List<String> namesIn(String folder) {
        return listings.computeIfAbsent(folder, unused -> loader.list(main, folder));
    }

    /** Paths cannot tell, since the source's own folder has no name here. What is in them does. */
    public boolean isSameFolder(String one, String other) {
        return namesIn(one).equals(namesIn(other));
    }

    /** The true path of what a DOS path names from a folder. */
    public Optional<String> find(String folder, String dosPath) {
        Optional<String> found = Optional.of(folder);
        for (String part :
                DRIVE.matcher(dosPath).replaceFirst("").replace('\\', '/').split("/", -1)) {
            if (part.equals(ABOVE)) {
                found = found.map(path -> path + "/" + ABOVE);
            } else if (!part.isEmpty() && !part.equals(HERE)) {
                found = found.flatMap(path -> spellingOf(part, path).map(name -> path + "/" + name));
            }
        }
        return found;
    }

    private Optional<String> spellingOf(String name, String folder) {
        List<String> alike = spellings
                .computeIfAbsent(
                        folder,
                        unused -> namesIn(folder).stream().collect(groupingBy(each -> each.toLowerCase(Locale.ROOT))))
                .getOrDefault(name.toLowerCase(Locale.ROOT), List.of());
        return alike.contains(name) ? Optional.of(name) : alike.stream().findFirst();
    }

    /** A file of the whole game's, beside the sources or above them. */
    public Optional<String> findNearby(String name) {
        return find(home, name).or(() -> find(parentOfHome(), name));
    }

    private String parentOfHome() {
        return home.equals(HERE) ? ABOVE : home + "/" + ABOVE;
    }

    /** The folders in which a kind of resource may lie. The later ones win. */
    public List<String> foldersOf(ResourceKind kind) {
        return Stream.of(find(parentOfHome(), kind.folder), find(home, kind.folder), Optional.of(home))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public Optional<Source> include(Source from, String name) throws UnreadableException {
        String bare = new Origin(name).fileName();
        Optional<String> path = find(folders.getOrDefault(from.origin(), HERE), name)
                .or(() -> find(home, name))
                .or(() -> find(home, bare))
                .or(() -> findNearby("SRC/" + name))
                .or(() -> findNearby("SRC/" + bare))
                .or(() -> findNearby(bare));
        return path.isEmpty() ? Optional.empty() : Optional.of(load(path.get()));
    }

    public Source load(String path) throws UnreadableException {
        Source source = loaded.get(path);
        if (source == null) {
            Source read = loader.load(main, path);
            source = read.origin().equals(main.origin()) ? main : read;
            loaded.put(path, source);
            folders.put(source.origin(), path.substring(0, path.lastIndexOf('/')));
        }
        return source;
    }

    /** A source that need not have been written yet. An editor may hold it, and otherwise it has the text given. */
    public Optional<Source> loadOr(String path, Supplier<Optional<String>> text) throws UnreadableException {
        Origin origin = loader.originOf(main, path);
        if (origin.equals(main.origin())) {
            return Optional.of(main);
        }
        return loader.has(main, path)
                ? Optional.of(load(path))
                : text.get().map(known -> lexed.sourceOf(origin, known));
    }

    public byte[] bytes(String path) throws UnreadableException {
        dataFiles.add(path);
        return loader.bytes(main, path);
    }

    /** The files that have been read as bytes. */
    public List<String> dataFiles() {
        return List.copyOf(dataFiles);
    }

    public SourceLoader.Image image(byte[] bytes, String path) throws UnreadableException {
        return loader.decodeImage(bytes, new Origin(path).fileName());
    }
}
