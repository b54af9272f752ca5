package lamplight.ide.documents;

import java.util.Optional;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.project.saving.AfterSaving;
import lamplight.project.saving.GameSaver;

/** Closes documents, and never lets an edit go without asking. */
public record DocumentCloser(Workspace workspace, GameSaver saver) {
    public void close(OpenDocument document) {
        saver.askBeforeClosing(document, AfterSaving.only(() -> workspace.remove(document)));
    }

    /** Asks once about each game that has unsaved changes, and leaves the same tab in front. */
    public void askToSaveAll(AfterSaving then) {
        Optional<OpenDocument> active = workspace.active().get();
        saver.askBeforeClosingAll(then.precededBy(() -> {
            active.ifPresent(workspace::activate);
            then.proceed().run();
        }));
    }
}
