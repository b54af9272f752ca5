package lamplight.ide.documents;

import java.nio.file.Path;
import java.util.stream.Stream;
import lamplight.ide.settings.Settings;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;

/** Remembers the files that are open and those that were, from one launch to the next. */
public final class TabRestorer {
    private static final int MOST_RECENT = 10;

    private final Settings settings;
    private final Workspace workspace;
    private final DocumentOpener opener;

    public TabRestorer(Settings settings, Workspace workspace, DocumentOpener opener, DocumentSaver saver) {
        this.settings = settings;
        this.workspace = workspace;
        this.opener = opener;
        opener.filesOpened().listen(this::noteRecent);
        saver.filesSaved().listen(this::noteRecent);
        saver.filesSaved().listen(file -> noteOpen());
        workspace.active().onChange(this::noteOpen);
        workspace.closed().listen(document -> noteOpen());
    }

    private void noteRecent(Path file) {
        settings.recentFiles.set(Stream.concat(Stream.of(file), settings.recentFiles.get().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
    }

    private void noteOpen() {
        settings.openFiles.set(workspace.documents().stream()
                .flatMap(document -> document.file().stream())
                .toList());
        settings.activeFile.set(
                workspace.active().get().flatMap(OpenDocument::file).stream().toList());
    }

    /** A file that has gone since is passed over in silence. */
    public void reopen() {
        Stream.concat(settings.openFiles.get().stream(), settings.activeFile.get().stream())
                .toList()
                .forEach(file -> opener.open(file, document -> {}, unreadable -> {}));
    }
}
