package lamplight.ide.walkthroughs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lamplight.files.TextFiles;
import lamplight.files.VersionStore;
import lamplight.files.WalkthroughFiles;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.project.GameProject;
import lamplight.tasks.Worker;
import lamplight.text.Wording;
import org.apache.commons.text.WordUtils;

/** Changes walkthroughs' files, keeps what they held among the earlier versions, and keeps their tabs in step. */
public record WalkthroughWriter(
        Workspace workspace,
        EditorTabs editors,
        VersionStore versions,
        Worker disk,
        Dialogs dialogs,
        StatusMessages status) {
    Optional<OpenDocument> tabOf(Path file) {
        return workspace.find(TextFiles.originOf(file));
    }

    /** One that has unsaved edits is changed in its tab, so that they are not saved unasked. */
    void write(GameProject game, Path file, Walkthrough walkthrough, String done) {
        String text = WalkthroughFormat.write(walkthrough);
        Optional<Editor> editor = tabOf(file).flatMap(editors::editorOf);
        if (editor.filter(open -> open.document().hasOwnEdits()).isPresent()) {
            editor.get().replaceText(text);
            finish(game, done + " Its tab has unsaved changes.");
            return;
        }
        disk.attempt(
                () -> {
                    versions.keep(file);
                    return TextFiles.write(file, text);
                },
                stored -> {
                    editor.ifPresent(open -> open.reload(stored));
                    finish(game, done);
                },
                reason -> report(file, "written", reason));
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

    void delete(GameProject game, Path file) {
        tabOf(file).ifPresent(workspace::remove);
        disk.perform(
                () -> versions.keepAndDelete(file),
                () -> finish(game, "Deleted " + file.getFileName() + "."),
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
        disk.perform(
                () -> Files.copy(versions.of(file).get(0).copy(), file),
                () -> finish(game, "Brought back " + file.getFileName() + "."),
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
