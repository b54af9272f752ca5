package lamplight.ide.walkthroughs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import lamplight.files.BusyFiles;
import lamplight.files.Folders;
import lamplight.files.TextFiles;
import lamplight.files.VersionStore;
import lamplight.files.WalkthroughFiles;
import lamplight.ide.documents.DocumentOpener;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Language;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.project.GameProject;
import lamplight.project.Rename;
import lamplight.project.saving.UnsavedRenames;
import lamplight.project.walkthroughs.WalkthroughTexts;
import lamplight.tasks.Worker;
import lamplight.text.StoredText;
import lamplight.text.Wording;
import org.apache.commons.text.WordUtils;

/** Changes walkthroughs' files, keeps what they held among the earlier versions, and keeps their tabs in step. */
public record WalkthroughWriter(
        Workspace workspace,
        DocumentOpener opener,
        UnsavedRenames renames,
        VersionStore versions,
        Worker disk,
        Dialogs dialogs,
        StatusMessages status) {
    Optional<OpenDocument> tabOf(Path file) {
        return workspace.find(TextFiles.originOf(file));
    }

    /** Recording a walkthrough plays its turns again, so a worker does that. */
    void write(GameProject game, Path file, Function<Language, Walkthrough> recording, String done) {
        Language language = game.language();
        game.playWorker().compute(() -> recording.apply(language), recorded -> write(game, file, recorded, done));
    }

    /** One that has unsaved edits is changed in its tab, so that they are not saved unasked. */
    void write(GameProject game, Path file, Walkthrough walkthrough, String done) {
        String text = WalkthroughFormat.write(walkthrough);
        Optional<OpenDocument> tab = tabOf(file);
        if (tab.filter(OpenDocument::hasOwnEdits).isPresent()) {
            tab.get().replaceText(text);
            finish(game, done + " Its tab has unsaved changes.");
            return;
        }
        List<Rename> unsaved = game.unsavedRenames().get();
        Language language = game.language();
        disk.attempt(
                () -> {
                    versions.keep(file);
                    StoredText stored = TextFiles.write(file, withSavedNames(text, unsaved, language));
                    versions.noteWritten(file);
                    return stored;
                },
                stored -> {
                    tab.ifPresent(open -> open.reload(stored));
                    if (!stored.text().equals(text) && !game.isClosed()) {
                        joinRenames(game, file, text);
                    }
                    finish(game, done);
                },
                reason -> report(file, "written", reason));
    }

    /** The file has to agree with the game on disk, so the new names wait in its tab with the rest of their renames. */
    private static String withSavedNames(String text, List<Rename> unsaved, Language language) {
        return renamed(text, Rename.undoing(unsaved), language);
    }

    private static String renamed(String walkthrough, List<Rename> renames, Language language) {
        return WalkthroughTexts.renamed(walkthrough, Rename.in(language, renames));
    }

    private void joinRenames(GameProject game, Path file, String text) {
        Optional<OpenDocument> active = workspace.active().get();
        opener.openIn(game, file, tab -> {
            renames.join(tab, text);
            active.ifPresent(workspace::activate);
        });
    }

    void move(GameProject game, Path from, Path to) {
        disk.perform(
                () -> versions.move(from, to),
                () -> {
                    tabOf(from).ifPresent(document -> document.markStored(to, document.stored()));
                    finish(game, "Renamed it " + to.getFileName() + ".");
                },
                reason -> report(from, "renamed", reason));
    }

    /** Its tab's unsaved edits go into the copy that is kept. */
    void delete(GameProject game, Path file) {
        Optional<OpenDocument> tab = tabOf(file);
        Optional<byte[]> edited = tab.filter(open -> open.modified().get())
                .map(open -> withSavedNames(open.text(), game.unsavedRenames().get(), game.language())
                        .getBytes(UTF_8));
        disk.perform(
                () -> {
                    versions.keep(file);
                    versions.keepAsDeleted(file, edited.isPresent() ? edited.get() : Files.readAllBytes(file));
                    BusyFiles.deleteIfExists(file);
                },
                () -> {
                    finish(game, "Deleted " + file.getFileName() + ".");
                    tab.ifPresent(renames::forget);
                    tab.ifPresent(workspace::remove);
                },
                reason -> report(file, "deleted", reason));
    }

    void listDeleted(Path location, Consumer<List<Path>> then) {
        disk.attempt(
                () -> versions.deletedBeside(location).stream()
                        .filter(file -> WalkthroughFiles.isOf(location, file))
                        .toList(),
                then,
                status::say);
    }

    void bringBack(GameProject game, Path file) {
        disk.attempt(
                () -> {
                    byte[] kept = Files.readAllBytes(versions.of(file).get(0).copy());
                    Folders.add(
                            requireNonNull(file.getParent()),
                            Map.of(file.getFileName().toString(), kept));
                    return TextFiles.read(file).text();
                },
                saved -> {
                    finish(game, "Brought back " + file.getFileName() + ".");
                    String text = renamed(saved, game.unsavedRenames().get(), game.language());
                    if (!text.equals(saved) && !game.isClosed()) {
                        joinRenames(game, file, text);
                    }
                },
                reason -> report(file, "brought back", reason));
    }

    /** All that lie beside a game under its name, in whatever language. */
    void listNamesakes(Path location, Consumer<List<Path>> then) {
        disk.attempt(() -> WalkthroughFiles.of(location), then, status::say);
    }

    private void finish(GameProject game, String done) {
        status.say(done);
        game.scheduler().invalidate();
        game.walkthroughs().refresh();
    }

    private void report(Path file, String undone, String reason) {
        dialogs.error(
                "Not " + WordUtils.capitalize(undone),
                file + " could not be " + undone + ": " + Wording.withFullStop(reason));
    }
}
