package lamplight.ide.documents;

import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.swing.Timer;
import lamplight.files.TextFiles;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.language.TextFormat;
import lamplight.tasks.Worker;
import lamplight.text.StoredText;
import lamplight.text.UnreadableException;

/** Notices when another program changes an open file. A tab with no edits is reloaded, and one with edits asks. */
public final class OutsideChanges {
    private static final int POLL_MILLISECONDS = 1000;
    private static final String RELOAD = "Load Theirs";
    private static final String MISSING = "missing";

    private final Workspace workspace;
    private final EditorTabs editors;
    private final StatusMessages status;
    private final Dialogs dialogs;
    private final Worker disk;
    private final Timer timer = Widgets.delayed(POLL_MILLISECONDS, this::poll);

    /** Each file's time and size when it was last read. Only the disk's thread uses this. */
    private final Map<Path, String> stamps = new HashMap<>();

    public OutsideChanges(
            Workspace workspace, EditorTabs editors, StatusMessages status, Dialogs dialogs, Worker disk) {
        this.workspace = workspace;
        this.editors = editors;
        this.status = status;
        this.dialogs = dialogs;
        this.disk = disk;
        timer.start();
        dialogs.owner().addWindowListener(new WindowAdapter() {
            @Override
            public void windowActivated(WindowEvent event) {
                // An included file that is not open may have changed too.
                workspace.games().invalidateAll();
            }
        });
    }

    private void poll() {

        for (OpenDocument document : workspace.documents()) {
            document.file()
                    .ifPresent(file -> disk.compute(
                            () -> readIfTouched(file, document.format()),
                            found -> found.ifPresent(stored -> compare(document, file, stored))));
        }
        disk.compute(() -> timer, Timer::restart);
    }

    /** A file that has gone reads as empty. One that cannot be read just now is looked at again when it next changes. */
    private Optional<StoredText> readIfTouched(Path file, TextFormat format) {
        String stamp = stampOf(file);
        if (stamp.equals(stamps.put(file, stamp))) {
            return Optional.empty();
        }
        try {
            return Optional.of(stamp.equals(MISSING) ? StoredText.of("") : TextFiles.read(file, format));
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    private static String stampOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException e) {
            return MISSING;
        }
    }

    private void compare(OpenDocument document, Path file, StoredText theirs) {
        if (!document.file().equals(Optional.of(file))) {
            return;
        }
        if (document.stored().hasBytes(theirs.bytes())) {
            document.markStored(file, theirs);
            return;
        }
        if (theirs.text().isEmpty()) {
            document.markMissing();
            status.say(document.title()
                    + " was deleted or emptied by another program. Its text is still here: save it to keep it.");
            return;
        }
        boolean reload = !document.hasOwnEdits() || document.text().equals(theirs.text()) || askToReload(document);
        if (reload) {
            editors.editorOf(document).ifPresent(editor -> editor.replaceText(theirs.text()));
            document.encoding().set(theirs.encoding());
            status.say(document.title() + " was changed by another program, and has been reloaded.");
        }
        document.markStored(file, theirs);
    }

    private boolean askToReload(OpenDocument document) {
        workspace.activate(document);
        String question = document.title() + " was changed by another program, and it has edits here too.\n\n"
                + "If you load theirs, Undo brings yours back. If you keep yours and save, theirs stays under File ▸ Earlier Versions.";
        return dialogs.ask("Changed Elsewhere", question, "Keep Mine", RELOAD).equals(Optional.of(RELOAD));
    }
}
