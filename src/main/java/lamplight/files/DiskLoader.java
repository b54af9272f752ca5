package lamplight.files;

import java.awt.Image;
import java.awt.image.BufferedImage;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import lamplight.language.PackedFiles;
import lamplight.language.SourceLoader;
import lamplight.language.TextFormat;
import lamplight.text.Encoding;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;
import org.jspecify.annotations.Nullable;

/** Finds a game's other files on disk, unless an editor holds a newer text of them. */
public final class DiskLoader implements SourceLoader {
    private record FileKind(@Nullable Path folder, String extension) {}

    private final Map<FileKind, Optional<Encoding>> encodings = new ConcurrentHashMap<>();

    /** The origins of the edited texts, by their files' real paths. */
    private final Map<Path, Origin> tabs = new ConcurrentHashMap<>();

    /** What a linked file includes is looked for beside the link, whichever name the file goes by. */
    private final Map<Origin, Path> reachedAs = new ConcurrentHashMap<>();

    private final FileSystem disk;
    private final TextFormat format;
    private final FileCache cache;
    private final Map<Origin, String> edited;

    /** The texts that have no file yet, which have no folder around them either. */
    private final Set<Origin> untitled;

    /** The finished game that such a text was recovered from, whose folder then serves. */
    private final Optional<Path> importedFrom;

    public DiskLoader(
            TextFormat format, Map<Origin, String> edited, Set<Origin> untitled, Optional<Path> importedFrom) {
        this(format, edited, untitled, importedFrom, new FileCache());
    }

    public DiskLoader(
            TextFormat format,
            Map<Origin, String> edited,
            Set<Origin> untitled,
            Optional<Path> importedFrom,
            FileCache cache) {
        this(FileSystems.getDefault(), format, edited, untitled, importedFrom, cache);
    }

    DiskLoader(
            FileSystem disk,
            TextFormat format,
            Map<Origin, String> edited,
            Set<Origin> untitled,
            Optional<Path> importedFrom,
            FileCache cache) {
        this.disk = disk;
        this.cache = cache;
        this.importedFrom = importedFrom;
        this.format = format;
        this.edited = edited;
        this.untitled = untitled;
    }

    public DiskLoader(GameFile file) {
        this(
                file.language(),
                Map.of(),
                file.standsIn() || file.kind().published()
                        ? Set.of(file.source().origin())
                        : Set.of(),
                Optional.of(file.path()).filter(path -> file.kind().published()));
    }

    /** For files that no editor holds. */
    public DiskLoader(TextFormat format) {
        this(format, Map.of(), Set.of(), Optional.empty());
    }

    private Path resolve(Source from, String path) throws UnreadableException {
        try {
            Path named = disk.getPath(path.replace('\\', '/'));
            Path including = reachedAs.getOrDefault(
                    from.origin(), disk.getPath(from.origin().path()));
            if (FileNames.isOnAnotherShare(named, including)) {
                throw new UnreadableException(Wording.quote(path)
                        + " is on another computer. Copy it to the game's folder, or give its share a drive letter.");
            }
            if (untitled.contains(from.origin()) && !named.isAbsolute()) {
                return importedFrom
                        .orElseThrow(() -> new UnreadableException("Save this text first, so that "
                                + Wording.quote(path) + " can be looked for beside it."))
                        .resolveSibling(named);
            }
            Path file = including.resolveSibling(named);
            // The way out of a source folder that is yet to be made cannot be walked.
            return Files.exists(file) ? file : file.normalize();
        } catch (InvalidPathException e) {
            throw new UnreadableException(Wording.quote(path) + " is not a file name.", e);
        }
    }

    private static Path ordinary(Path file) throws UnreadableException {
        if (Files.exists(file) && !OrdinaryFile.exists(file)) {
            throw new UnreadableException(file + " is not an ordinary file.");
        }
        return file;
    }

    @Override
    public Source load(Source from, String path) throws UnreadableException {
        Path file = resolve(from, path);
        Origin origin = originOf(file);
        Optional<String> packed = packedText(from, path);
        if (packed.isPresent()) {
            return new Source(origin, packed.get());
        }
        String open = edited.get(origin);
        if (open != null) {
            return new Source(origin, open);
        }
        Source read = cache.source(
                file,
                () -> new Source(
                        origin, TextFiles.read(ordinary(file), encodingOf(file)).text()));
        return read.origin().equals(origin) ? read : new Source(origin, read.text());
    }

    /** A source that was recovered from a page has that page's script and style sheet, whatever lies beside the page. */
    private Optional<String> packedText(Source from, String path) throws UnreadableException {
        String stem = from.origin().stem();
        boolean isScript = path.equals(stem + ".js");
        if (importedFrom.filter(OrdinaryFile::exists).isEmpty() || !(isScript || path.equals(stem + ".css"))) {
            return Optional.empty();
        }
        PackedFiles packed = cache.packedFiles(importedFrom.get());
        return isScript ? packed.script() : packed.style();
    }

    /** A file has many names, through links and in other letter cases. It goes by its tab's, if it has one. */
    private Origin originOf(Path file) throws UnreadableException {
        Origin named = TextFiles.originOf(file);
        if (edited.containsKey(named)) {
            return named;
        }
        if (tabs.isEmpty()) {
            findTabs();
        }
        Path real = cache.realPath(file);
        Origin origin = tabs.getOrDefault(real, TextFiles.originOf(FileNames.inCaseOf(real, file)));
        reachedAs.putIfAbsent(origin, file);
        return origin;
    }

    private void findTabs() throws UnreadableException {
        for (Origin tab : edited.keySet()) {
            if (!untitled.contains(tab)) {
                tabs.put(cache.realPath(disk.getPath(tab.path())), tab);
            }
        }
    }

    /** Finding it may mean looking through the folders around, and files of one kind in one folder share it. */
    private Optional<Encoding> encodingOf(Path file) {
        FileKind kind = new FileKind(file.getParent(), TextFiles.originOf(file).extension());
        return encodings.computeIfAbsent(kind, unused -> TextFiles.encodingOf(file, format));
    }

    @Override
    public Origin originOf(Source from, String path) throws UnreadableException {
        return originOf(resolve(from, path));
    }

    @Override
    public boolean has(Source from, String path) {
        try {
            return edited.containsKey(originOf(from, path))
                    || OrdinaryFile.exists(resolve(from, path))
                    || packedText(from, path).isPresent();
        } catch (UnreadableException e) {
            return false;
        }
    }

    @Override
    public boolean isLinkedOutside(Source from, String path) {
        try {
            return !cache.realPath(resolve(from, path)).startsWith(cache.realPath(resolve(from, ".")));
        } catch (UnreadableException e) {
            return false;
        }
    }

    @Override
    public List<String> list(Source from, String folder) {
        try {
            return Folders.names(resolve(from, folder));
        } catch (UnreadableException e) {
            return List.of();
        }
    }

    @Override
    public byte[] bytes(Source from, String path) throws UnreadableException {
        Path file = resolve(from, path);
        return cache.bytes(file, () -> TextFiles.readBytes(ordinary(file)));
    }

    @Override
    public Image decodeImage(byte[] bytes, String name) throws UnreadableException {
        BufferedImage image = PictureFiles.decode(bytes, name);
        return new Image(image.getWidth(), image.getHeight(), image::getRGB);
    }
}
