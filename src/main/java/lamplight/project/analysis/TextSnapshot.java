package lamplight.project.analysis;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lamplight.files.DiskLoader;
import lamplight.files.FileCache;
import lamplight.files.GameFolders;
import lamplight.files.MovedFiles;
import lamplight.files.MovedFilesLoader;
import lamplight.language.Analysis;
import lamplight.language.SourceLoader;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/**
 * The open texts at one moment, which stand in for their files.
 *
 * @param untitled those that have no file yet
 */
public record TextSnapshot(Map<Origin, String> texts, Set<Origin> untitled, MovedFiles moved) {
    public TextSnapshot(Map<Origin, String> texts, Set<Origin> untitled) {
        this(texts, untitled, MovedFiles.NONE);
    }

    public TextSnapshot with(MovedFiles files) {
        return new TextSnapshot(texts, untitled, files);
    }

    public SourceLoader loaderFor(MainFile main) {
        return loaderFor(main, new FileCache());
    }

    SourceLoader loaderFor(MainFile main, FileCache cache) {
        SourceLoader disk = new DiskLoader(main.language(), texts, untitled, main.importedFrom(), cache);
        return moved.equals(MovedFiles.NONE)
                ? disk
                : new MovedFilesLoader(disk, main.location().orElseThrow(), moved);
    }

    /** Analyses a game from scratch. */
    public Analysis analyse(MainFile main) throws UnreadableException {
        SourceLoader loader = loaderFor(main);
        return main.language().newAnalyser().analyse(read(main, loader), loader);
    }

    public Source read(MainFile main) throws UnreadableException {
        return read(main, loaderFor(main));
    }

    Source read(MainFile main, SourceLoader loader) throws UnreadableException {
        String open = texts.get(main.origin());
        if (open != null) {
            return new Source(main.origin(), open);
        }
        Path file = main.file().orElseThrow(() -> new UnreadableException(main.origin() + " was never saved."));
        Optional<String> unwritten = GameFolders.unwritten(file, main.language(), loader);
        return unwritten.isPresent()
                ? new Source(main.origin(), unwritten.get())
                : loader.load(new Source(main.origin(), ""), String.valueOf(file.getFileName()));
    }
}
