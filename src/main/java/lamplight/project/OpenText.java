package lamplight.project;

import java.nio.file.Path;
import java.util.Optional;
import lamplight.project.analysis.MainFile;
import lamplight.tasks.Property;
import lamplight.text.Origin;

/** A text that is open for editing, and so may be newer than its file. */
public interface OpenText {
    Property<Origin> origin();

    Optional<Path> file();

    String text();

    void onEdit(Runnable listener);

    /** What it would be as a game of its own. A walkthrough cannot be one. */
    Optional<MainFile> asMainFile();
}
