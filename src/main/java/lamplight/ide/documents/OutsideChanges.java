package lamplight.ide.documents;

import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import javax.swing.Timer;
import lamplight.files.FileStamp;
import lamplight.files.GameFolders;
import lamplight.files.TextFiles;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Language;
import lamplight.tasks.Worker;
import lamplight.text.StoredText;
import lamplight.text.UnreadableException;

/**
 * Notices when another program changes an open file. A tab with no edits is reloaded, and one with edits asks. There is
 * one question at a time, and its answer holds for whatever the file has become by then.
 */
public final class OutsideChanges {
    private static final int POLL_MILLISECONDS = 1000;
    private static final String RELOAD = "Load Theirs";

    /** What a file held. One that has gone is empty, and one that is not text has none. */
    private record Reading(FileStamp stamp, Optional<StoredText> text) {}

    private final Workspace workspace;
    private final EditorTabs editors;
    private final StatusMessages status;
    private final Dialogs dialogs;
    private final Worker disk;
    private final Timer timer = Widgets.delayed(POLL_MILLISECONDS, this::poll);
    private final Map<OpenDocument, FileStamp> dealtWith = new WeakHashMap<>();
    private final Set<OpenDocument> answered = new HashSet<>();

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
            StoredText known = document.stored();
            read(document, Optional.ofNullable(dealtWith.get(document)), reading -> {
                // What is passed over here is found again by the next poll.
                if (!dialogs.isAsking()
                        && !answered.contains(document)
                        && document.stored().equals(known)) {
                    compare(document, reading);
                }
            });
        }
        disk.compute(() -> timer, Timer::restart);
    }

    private void read(OpenDocument document, Optional<FileStamp> unlessStill, Consumer<Reading> then) {
        if (document.file().isEmpty()) {
            return;
        }
        Path file = document.file().get();
        StoredText known = document.stored();
        disk.compute(
                () -> Optional.of(FileStamp.of(file))
                        .filter(stamp -> !unlessStill.equals(Optional.of(stamp)))
                        .flatMap(stamp -> readNow(document, file, stamp, known)),
                reading -> {
                    if (workspace.documents().contains(document)
                            && document.file().equals(Optional.of(file))) {
                        reading.ifPresent(then);
                    }
                });
    }

    /** Nothing if the file is held by the program that is writing it, so that the next poll tries again. */
    private static Optional<Reading> readNow(OpenDocument document, Path file, FileStamp stamp, StoredText known) {
        if (stamp.equals(FileStamp.MISSING)) {
            return Optional.of(new Reading(stamp, Optional.of(textOfMissing(file, document.language(), known))));
        }
        try {
            return Optional.of(new Reading(stamp, Optional.of(TextFiles.read(file, document.format()))));
        } catch (UnreadableException e) {
            return e.getCause() instanceof IOException
                    ? Optional.empty()
                    : Optional.of(new Reading(stamp, Optional.empty()));
        }
    }

    /** A decompiled source that was never saved has not gone missing. */
    private static StoredText textOfMissing(Path file, Language language, StoredText known) {
        return GameFolders.unwritten(file, language)
                .filter(text -> known.hasBytes(text.bytes()))
                .orElse(StoredText.of(""));
    }

    private void compare(OpenDocument document, Reading reading) {
        boolean conflicts = reading.text()
                .filter(theirs -> !theirs.text().isEmpty() && !document.stored().hasBytes(theirs.bytes()))
                .filter(theirs -> document.hasOwnEdits() && !document.text().equals(theirs.text()))
                .isPresent();
        if (!conflicts) {
            take(document, reading, true);
            return;
        }
        boolean reloads = askToReload(document);
        answered.add(document);
        read(document, Optional.empty(), latest -> take(document, latest, reloads));
        disk.compute(() -> document, answered::remove);
    }

    private void take(OpenDocument document, Reading reading, boolean reloads) {
        dealtWith.put(document, reading.stamp());
        if (reading.text().isEmpty()) {
            return;
        }
        StoredText theirs = reading.text().get();
        Path file = document.file().orElseThrow();
        if (document.stored().hasBytes(theirs.bytes())) {
            document.markStored(file, theirs);
        } else if (theirs.text().isEmpty()) {
            document.markMissing();
            status.say(document.title()
                    + " was deleted or emptied by another program. Its text is still here: save it to keep it.");
        } else if (reloads) {
            editors.editorOf(document).ifPresent(editor -> editor.reload(theirs));
            status.say(document.title() + " was changed by another program, and has been reloaded.");
        } else {
            document.markStored(file, theirs);
        }
    }

    private boolean askToReload(OpenDocument document) {
        workspace.activate(document);
        String question = document.title() + " was changed by another program, and it has edits here too.\n\n"
                + "If you load theirs, Undo brings yours back. If you keep yours and save, theirs stays under File ▸ Earlier Versions.";
        return dialogs.ask("Changed Elsewhere", question, "Keep Mine", RELOAD).equals(Optional.of(RELOAD));
    }
}
