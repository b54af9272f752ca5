package lamplight.ide.documents;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import javax.swing.Timer;
import lamplight.files.DataFolder;
import lamplight.files.RecoveryStore;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Language;
import lamplight.language.Languages;
import lamplight.tasks.Worker;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Wording;

/** Copies unsaved text to the data folder a second after it is typed, and offers it back after a crash. */
public final class Recovery {
    private static final int DELAY_MILLISECONDS = 1000;
    private static final String RECOVER = "Recover";
    private static final String DISCARD = "Discard";

    private final Workspace workspace;
    private final EditorTabs editors;
    private final StatusMessages status;
    private final Dialogs dialogs;
    private final Worker recoveryWorker;
    private final RecoveryStore store;

    private final Set<OpenDocument> changed = new LinkedHashSet<>();

    /** Typing on does not put this off, so that the copy is never more than a second behind. */
    private final Timer due = Widgets.delayed(DELAY_MILLISECONDS, this::flush);

    public Recovery(
            Workspace workspace,
            EditorTabs editors,
            StatusMessages status,
            Dialogs dialogs,
            DataFolder data,
            Worker recoveryWorker) {
        this.workspace = workspace;
        this.editors = editors;
        this.status = status;
        this.dialogs = dialogs;
        this.recoveryWorker = recoveryWorker;
        this.store = new RecoveryStore(data);

        workspace.edited().listen(this::note);
        workspace.relabelled().listen(this::note);
        workspace.closed().listen(this::discard);
    }

    private void note(OpenDocument document) {
        changed.add(document);
        due.start();
    }

    public void flush() {
        List.copyOf(changed).forEach(document -> copy(document, () -> {}));
    }

    private void copy(OpenDocument document, Runnable then) {
        if (!document.modified().get()) {
            discard(document);
            then.run();
            return;
        }
        RecoveryStore.Copy copy = new RecoveryStore.Copy(
                document.id().toString(),
                document.language().name(),
                document.title(),
                document.file(),
                document.text());
        // Not sooner: if there was no memory for the text, the next flush has to try again.
        changed.remove(document);
        recoveryWorker.attempt(
                () -> {
                    store.write(copy);
                    return copy;
                },
                written -> then.run(),
                reason -> status.say("No safety copy of your unsaved text could be made: " + reason + "."));
    }

    private void discard(OpenDocument document) {
        changed.remove(document);
        delete(document.id().toString());
    }

    /** For when the author has been asked about everything, and is leaving. */
    public void discardAll() {
        workspace.documents().forEach(this::discard);
    }

    private void delete(String id) {
        recoveryWorker.attempt(
                () -> {
                    store.delete(id);
                    return id;
                },
                deleted -> {},
                reason -> {});
    }

    /** Copies that are neither recovered nor discarded are offered again next time. */
    public void offerBack(DocumentOpener opener, Languages languages) {
        recoveryWorker.compute(store::all, copies -> {
            if (copies.isEmpty()) {
                return;
            }
            String names =
                    Wording.list(copies.stream().map(RecoveryStore.Copy::title).toList(), "and");
            String answer = dialogs.ask(
                            "Recover Unsaved Work",
                            "Lamplight stopped before your changes to " + names + " were saved. They have been kept.",
                            RECOVER,
                            DISCARD,
                            "Later")
                    .orElse("");
            for (RecoveryStore.Copy copy : copies) {
                if (answer.equals(RECOVER)) {
                    recover(copy, opener, languages);
                } else if (answer.equals(DISCARD)) {
                    delete(copy.id());
                }
            }
        });
    }

    private void recover(RecoveryStore.Copy copy, DocumentOpener opener, Languages languages) {
        Runnable asUntitled = () -> {
            Language language = languages
                    .named(copy.language())
                    .or(() -> languages
                            .identify(new Source(new Origin(copy.title()), copy.text()))
                            .map(Languages.Kind::language))
                    .orElse(languages.all().get(0));
            OpenDocument document = OpenDocument.untitled(language, "", UUID.randomUUID());
            opener.addUntitled(document, new Origin(copy.title()).stem());
            fill(document, copy);
        };
        copy.file()
                .ifPresentOrElse(
                        file -> opener.open(
                                file,
                                Optional.empty(),
                                document -> {
                                    if (document.modified().get()) {
                                        asUntitled.run();
                                    } else {
                                        fill(document, copy);
                                    }
                                },
                                unreadable -> asUntitled.run()),
                        asUntitled);
    }

    /** The old copy goes only once the new one is safely written. */
    private void fill(OpenDocument document, RecoveryStore.Copy copy) {
        editors.editorOf(document).ifPresent(editor -> {
            editor.replaceText(copy.text());
            copy(document, () -> delete(copy.id()));
        });
    }
}
