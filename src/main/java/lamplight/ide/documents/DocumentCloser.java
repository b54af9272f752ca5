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
        askToSave(document, AfterSaving.only(() -> workspace.remove(document)));
    }

    /** Asks about each modified document. */
    public void askToSaveAll(AfterSaving then) {
        Optional<OpenDocument> active = workspace.active().get();
        askToSaveEach(workspace.documents().iterator(), then.precededBy(() -> {
            active.ifPresent(workspace::activate);
            then.proceed().run();
        }));
    }

    private void askToSaveEach(Iterator<OpenDocument> documents, AfterSaving then) {
        if (documents.hasNext()) {
            askToSave(documents.next(), then.precededBy(() -> askToSaveEach(documents, then)));
        } else {
            then.proceed().run();
        }
    }

    /** The same for one document. */
    public void askToSave(OpenDocument document, AfterSaving then) {
        if (!document.modified().get()) {
            then.proceed().run();
            return;
        }
        workspace.activate(document);
        String answer = dialogs.ask(
                        "Unsaved Changes", "Save your changes to " + document.title() + "?", SAVE, DISCARD, CANCEL)
                .orElse(CANCEL);
        switch (answer) {
            // More may be typed while the file is being written.
            case SAVE -> saver.save(document, then.precededBy(() -> askToSave(document, then)));
            case DISCARD -> then.proceed().run();
            default -> then.giveUp().run();
        }
    }
}
