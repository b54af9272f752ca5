package lamplight.ide.documents;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.Timer;
import lamplight.files.RecoveryStore;
import lamplight.files.RenamePart;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Languages;
import lamplight.project.GameProject;
import lamplight.project.saving.UnsavedRenames;
import lamplight.tasks.Worker;

/** Copies unsaved text to the data folder a second after it is typed. */
public final class RecoveryWriter {
    private static final int DELAY_MILLISECONDS = 1000;

    private final Workspace workspace;
    private final UnsavedRenames renames;
    private final RecoveryStore store;
    private final Worker worker;
    private final StatusMessages status;
    private final Set<OpenDocument> changed = new LinkedHashSet<>();

    /** Typing on does not put this off, so that the copy is never more than a second behind. */
    private final Timer due = Widgets.delayed(DELAY_MILLISECONDS, this::flush);

    public RecoveryWriter(
            Workspace workspace, UnsavedRenames renames, RecoveryStore store, Worker worker, StatusMessages status) {
        this.renames = renames;
        this.workspace = workspace;
        this.store = store;
        this.worker = worker;
        this.status = status;
        workspace.edited().listen(this::note);
        workspace.relabelled().listen(this::note);
        workspace.closed().listen(this::discard);
        workspace
                .games()
                .reassigned()
                .listen(text -> workspace.find(text.origin().get()).ifPresent(this::note));
    }

    private void note(OpenDocument document) {
        changed.add(document);
        due.start();
    }

    public void flush() {
        List.copyOf(changed).forEach(document -> copy(document, () -> {}));
    }

    /** An older copy goes only once the document that has taken its text has a copy of its own. */
    void replace(RecoveryStore.Copy older, OpenDocument document) {
        copy(document, () -> {
            if (!older.id().equals(document.id().toString())) {
                delete(older.id());
            }
        });
    }

    private void copy(OpenDocument document, Runnable then) {
        if (!document.modified().get()) {
            discard(document);
            then.run();
            return;
        }
        String id = document.id().toString();
        String format = document.format().name();
        String title = document.title();
        Optional<Path> file = document.file();
        String base = document.stored().text();
        String text = document.text();
        GameProject game = workspace.gameOf(document);
        RecoveryStore.Owner owner = new RecoveryStore.Owner(
                game.opening().toString(),
                game.language().name(),
                game.main().get().file());
        List<RenamePart> renamed = renames.partsIn(document);
        // Not sooner: if there was no memory for the text, the next flush has to try again.
        changed.remove(document);
        worker.perform(
                () -> store.write(new RecoveryStore.Copy(
                        id,
                        format,
                        title,
                        file,
                        Optional.of(RecoveryStore.fingerprint(base)),
                        Optional.of(owner),
                        renamed,
                        text)),
                then,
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

    void delete(String id) {
        worker.perform(() -> store.delete(id), () -> {}, reason -> {});
    }

    /** Lists the copies that belong to no open tab, compared with their files. */
    void listLeftOver(Languages languages, Consumer<List<LeftOverCopy>> then) {
        Set<String> inUse = workspace.documents().stream()
                .map(document -> document.id().toString())
                .collect(toSet());
        List<Path> games = workspace.games().all().stream()
                .flatMap(game -> game.main().get().file().stream())
                .toList();
        worker.compute(
                () -> LeftOverCopy.of(
                        store.allFollowing(games).stream()
                                .filter(found -> !inUse.contains(found.copy().id()))
                                .toList(),
                        languages),
                then);
    }
}
