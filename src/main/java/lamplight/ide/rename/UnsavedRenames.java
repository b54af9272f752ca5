package lamplight.ide.rename;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamplight.files.TextFiles;
import lamplight.ide.documents.DocumentSaver;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.project.Rename;

/** Keeps a rename whole until it is on disk: its files are saved together, and the plays give it up if they are not. */
public final class UnsavedRenames {
    private final Workspace workspace;
    private final DocumentSaver saver;

    /** The latest first, each under the first source that it changed. */
    private final Map<OpenDocument, Deque<Rename>> renames = new HashMap<>();

    public UnsavedRenames(Workspace workspace, DocumentSaver saver) {
        this.workspace = workspace;
        this.saver = saver;
        saver.filesSaved()
                .listen(file -> workspace.find(TextFiles.originOf(file)).ifPresent(renames::remove));
        workspace.closed().listen(this::giveUp);
    }

    void note(Rename rename, List<OpenDocument> changed) {
        renames.computeIfAbsent(changed.get(0), unused -> new ArrayDeque<>()).push(rename);
        saver.saveTogether(changed);
    }

    /** For when the author is leaving without saving. */
    public void giveUpAll() {
        List.copyOf(renames.keySet()).forEach(this::giveUp);
    }

    private void giveUp(OpenDocument document) {
        Deque<Rename> abandoned = renames.remove(document);
        if (abandoned != null && document.modified().get()) {
            abandoned.forEach(rename -> workspace.gameOf(document).follow(rename.reversed()));
        }
    }
}
