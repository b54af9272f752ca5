package lamplight.ide.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lamplight.files.WalkthroughFiles;
import lamplight.tasks.Property;

/** Keeps the list of the files that were last opened or saved. */
public record RecentFiles(Property<List<Path>> files) {
    private static final int MOST_RECENT = 10;

    public void note(Path file) {
        if (!WalkthroughFiles.isWalkthrough(file)) {
            files.set(Stream.concat(Stream.of(file), files.get().stream())
                    .distinct()
                    .limit(MOST_RECENT)
                    .toList());
        }
    }
}
