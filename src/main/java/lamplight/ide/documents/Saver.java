package lamplight.ide.documents;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import lamplight.files.SafeWriter;
import lamplight.files.TextFiles;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Signal;
import lamplight.ide.ui.Worker;
import lamplight.ide.workspace.GameDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Language;
import lamplight.text.Encoding;
import lamplight.text.Origin;
import lamplight.text.StoredText;

/** Saves and closes documents, and never lets an edit go without asking. */
public final class Saver {
    private static final String SAVE = "Save";
    private static final String DISCARD = "Don't Save";
    private static final String CANCEL = "Cancel";

    private final Workspace workspace;
    private final Worker disk;
    private final Dialogs dialogs;
    private final Signal<Path> filesSaved = new Signal<>();

    public Saver(Workspace workspace, Worker disk, Dialogs dialogs) {
        this.workspace = workspace;
        this.disk = disk;
        this.dialogs = dialogs;
    }

    /** Runs {@code then} only if the document gets saved. */
    public void save(GameDocument document, Runnable then) {
        document.file().ifPresentOrElse(file -> write(document, file, then), () -> saveAs(document, then));
    }

    public void saveAs(GameDocument document, Runnable then) {
        Language language = document.language();
        Dialogs.FileType type = new Dialogs.FileType(language.name() + " source", language.extensions());
        Optional<Path> chosen = dialogs.chooseFileToWrite(
                "Save As", type, document.location(), document.origin().get().stem());
        if (chosen.isEmpty()) {
            return;
        }
        Path file = chosen.get().toAbsolutePath().normalize();
        Origin origin = TextFiles.originOf(file);
        if (language.publishedFormat().extensions().contains(origin.extension())
                || document.importedFrom().equals(Optional.of(file))) {
            dialogs.error(
                    "Not Saved",
                    "%s is a name for a finished game, and this is source. End the name in .%s."
                            .formatted(origin.fileName(), language.extensions().get(0)));
        } else if (workspace
                .find(origin)
                .filter(other -> !other.equals(document))
                .isPresent()) {
            dialogs.error(
                    "Not Saved",
                    origin.fileName() + " is open in another tab. Close that tab, or choose another name.");
        } else {
            write(document, file, then);
        }
    }

    public void saveAll() {
        saveEach(workspace.documents().stream()
                .filter(document -> document.modified().get())
                .iterator());
    }

    private void saveEach(Iterator<GameDocument> documents) {
        if (documents.hasNext()) {
            save(documents.next(), () -> saveEach(documents));
        }
    }

    private void write(GameDocument document, Path file, Runnable then) {
        String text = document.text();
        StoredText before = document.stored();
        Encoding encoding = document.encoding().get();
        disk.attempt(
                () -> {
                    StoredText after = before.edited(text, encoding);
                    SafeWriter.write(file, after.bytes());
                    return after;
                },
                stored -> {
                    document.markStored(file, stored);
                    filesSaved.send(file);
                    then.run();
                },
                reason -> dialogs.error(
                        "Not Saved",
                        "%s could not be saved: %s.\n\nYour text is still in the editor, and the file is as it was. File ▸ Save As can put it somewhere else."
                                .formatted(file, reason)));
    }

    public void close(GameDocument document) {
        settle(document, () -> workspace.remove(document));
    }

    /** Asks about each modified document, and runs {@code then} unless the author cancels or a save fails. */
    public void settleAll(Runnable then) {
        settleEach(workspace.documents().iterator(), then);
    }

    private void settleEach(Iterator<GameDocument> documents, Runnable then) {
        if (documents.hasNext()) {
            settle(documents.next(), () -> settleEach(documents, then));
        } else {
            then.run();
        }
    }

    private void settle(GameDocument document, Runnable then) {
        if (!document.modified().get()) {
            then.run();
            return;
        }
        workspace.activate(document);
        String answer = dialogs.ask(
                        "Unsaved Changes", "Save your changes to " + document.title() + "?", SAVE, DISCARD, CANCEL)
                .orElse(CANCEL);
        if (answer.equals(SAVE)) {
            // More may be typed while the file is being written.
            save(document, () -> settle(document, then));
        } else if (answer.equals(DISCARD)) {
            then.run();
        }
    }

    public Signal<Path> filesSaved() {
        return filesSaved;
    }
}
