package lamplight.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import lamplight.language.SourceLoader;
import lamplight.language.UnreadableException;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Wording;

/** Finds included files on disk, unless an editor holds a newer text of them. */
public final class DiskLoader implements SourceLoader {
    private final Map<Origin, String> edited;

    public DiskLoader(Map<Origin, String> edited) {
        this.edited = edited;
    }

    public DiskLoader() {
        this(Map.of());
    }

    @Override
    public Source load(Source from, String path) throws UnreadableException {
        Path file;
        try {
            file = Path.of(from.origin().path()).resolveSibling(path.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new UnreadableException(Wording.quote(path) + " is not a file name.", e);
        }
        Origin origin = TextFiles.originOf(file);
        String open = edited.get(origin);
        if (open != null) {
            return new Source(origin, open);
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new UnreadableException(file + " is not an ordinary file.");
        }
        return TextFiles.readSource(file);
    }
}
