package lamplight.ide.documents;

import java.util.Iterator;
import java.util.Optional;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;

/** Closes documents, and never lets an edit go without asking. */
public record DocumentCloser(Workspace workspace, DocumentSaver saver, Dialogs dialogs) {
    private static final String SAVE = "Save";
    private static final String DISCARD = "Don't Save";
    private static final String CANCEL = "Cancel";

    public void close(OpenDocument document) {
        askToSave(document, () -> workspace.remove(document));
    }

    /** Asks about each modified document, and runs {@code then} unless the author cancels or a save fails. */
    public void askToSaveAll(Runnable then) {
        Optional<OpenDocument> active = workspace.active().get();
        askToSaveEach(workspace.documents().iterator(), () -> {
            active.ifPresent(workspace::activate);
            then.run();
        });
    }

    private void askToSaveEach(Iterator<OpenDocument> documents, Runnable then) {
        if (documents.hasNext()) {
            askToSave(documents.next(), () -> askToSaveEach(documents, then));
        } else {
            then.run();
        }
    }

    /** The same for one document. */
    public void askToSave(OpenDocument document, Runnable then) {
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
            saver.save(document, () -> askToSave(document, then));
        } else if (answer.equals(DISCARD)) {
            then.run();
        }
    }
}
