package lamplight.agi.compiler;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.syntax.Lexer;
import lamplight.agi.syntax.Token;
import lamplight.language.SourceLoader;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/** The files around a source, in Sierra's folders or all in one, looked up without regard to case. Paths are from the source's folder. */
public final class ProjectFiles {
    private static final String HERE = ".";
    private static final String ABOVE = "..";

    private final Source main;
    private final SourceLoader loader;
    private final Map<Origin, List<Token>> lexed;
    private final Map<String, List<String>> listings = new HashMap<>();
    private final Map<String, Source> loaded = new HashMap<>();
    private final Map<Origin, String> folders = new HashMap<>();
    private final Set<String> dataFiles = new LinkedHashSet<>();

    /** {@code lexed} keeps each file's tokens from one analysis to the next. */
    public ProjectFiles(Source main, SourceLoader loader, Map<Origin, List<Token>> lexed) {
        this.main = main;
        this.loader = loader;
        this.lexed = lexed;
    }

    public Source main() {
        return main;
    }

    public List<Token> tokensOf(Source source) {
        List<Token> known = lexed.get(source.origin());
        if (known == null || !known.get(0).span().source().equals(source)) {
            known = Lexer.tokens(source);
            lexed.put(source.origin(), known);
        }
        return known;
    }

    public List<String> namesIn(String folder) {
        return listings.computeIfAbsent(folder, unused -> loader.list(main, folder));
    }

    /** The true path of what a DOS path names from a folder. */
    public Optional<String> find(String folder, String dosPath) {
        Optional<String> found = Optional.of(folder);
        for (String part : dosPath.replaceFirst("^[A-Za-z]:", "").split("[\\\\/]", -1)) {
            if (part.equals(ABOVE)) {
                found = found.map(path -> path + "/" + ABOVE);
            } else if (!part.isEmpty() && !part.equals(HERE)) {
                found = found.flatMap(path -> namesIn(path).stream()
                        .filter(part::equalsIgnoreCase)
                        .min(Comparator.comparing(name -> !name.equals(part)))
                        .map(name -> path + "/" + name));
            }
        }
        return found;
    }

    /** A file of the whole game's, beside the sources or above them. */
    public Optional<String> findNearby(String name) {
        return find(HERE, name).or(() -> find(ABOVE, name));
    }

    /** The folder of the logics, even if the source is above it. */
    public String sourceFolder() {
        return namesIn(HERE).stream().anyMatch(ProjectFiles::isLogic)
                ? HERE
                : findNearby("SRC").orElse(HERE);
    }

    public static boolean isLogic(String name) {
        return new Origin(name).extension().equals("cg");
    }

    /** The folders in which a kind of resource may lie. The later ones win. */
    public List<String> foldersOf(ResourceKind kind) {
        return Stream.of(find(ABOVE, kind.folder), find(HERE, kind.folder), Optional.of(HERE))
                .flatMap(Optional::stream)
                .toList();
    }

    public Optional<Source> include(Source from, String name) throws UnreadableException {
        String bare = new Origin(name).fileName();
        Optional<String> path = find(folders.getOrDefault(from.origin(), HERE), name)
                .or(() -> find(sourceFolder(), name))
                .or(() -> find(sourceFolder(), bare))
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

    /** Whether compiling a unit's source again would read the same texts. */
    public boolean isUnchanged(CompilationUnit unit, Source source) {
        try {
            for (CompilationUnit.Include include : unit.includes) {
                if (!include(include.from(), include.name()).equals(include.found())) {
                    return false;
                }
            }
        } catch (UnreadableException e) {
            return false;
        }
        return unit.sources.iterator().next().equals(source);
    }
}
