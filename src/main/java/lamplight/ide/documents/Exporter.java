package lamplight.ide.documents;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.files.Folders;
import lamplight.files.TextFiles;
import lamplight.ide.Shell;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.Worker;
import lamplight.ide.workspace.GameBuilder;
import lamplight.ide.workspace.OpenDocument;
import lamplight.language.PublishedFormat;
import lamplight.language.play.Game;
import lamplight.web.WebPage;

/** Writes a game in the forms that players get. */
public final class Exporter {
    private final Shell shell;

    public Exporter(Shell shell) {
        this.shell = shell;
    }

    /** Asks which form is wanted, if the game has more than one. */
    public void exportGame(OpenDocument document) {
        shell.builder().build(document, built -> {
            List<Picker.Option> forms = new ArrayList<>();
            Optional<Path> location = built.document().location();
            String title = built.document().origin().get().stem();
            document.language()
                    .webPage()
                    .ifPresent(page -> forms.add(option(
                            built,
                            page,
                            "to play in a browser",
                            () -> WebPage.write(page, built.analysis(), built.game(), title, location))));
            built.game()
                    .compiled()
                    .ifPresent(compiled -> document.language().publishedFormats().stream()
                            .filter(format -> format.extensions().contains(compiled.extension()))
                            .forEach(format ->
                                    forms.add(option(built, format, "for other interpreters", compiled::bytes))));
            String purpose = document.language().name() + " games go to other interpreters, and cannot be web pages";
            built.game()
                    .folder()
                    .ifPresent(folder -> forms.add(new Picker.Option(
                            new Row(Icons.EXPORT.icon(), "Game folder", purpose, ""),
                            () -> exportFolder(built.document(), folder))));
            if (forms.size() == 1 && document.language().webPage().isPresent()) {
                forms.get(0).pick().run();
            } else {
                shell.picker().show("Export as", forms);
            }
        });
    }

    private void exportFolder(OpenDocument document, Game.Folder game) {
        shell.dialogs()
                .chooseFolder("Export into a Folder", document.location())
                .ifPresent(folder -> shell.workers()
                        .disk()
                        .attempt(
                                () -> {
                                    if (document.importedFrom()
                                            .filter(original -> TextFiles.isSameFile(original, folder))
                                            .isPresent()) {
                                        throw new IOException("the game came from that folder, so choose another");
                                    }
                                    Folders.fill(folder, game.files());
                                    return folder;
                                },
                                written -> shell.status().say("Exported " + written),
                                reason -> shell.dialogs()
                                        .error("Not Exported", folder + " could not be written: " + reason)));
    }

    private Picker.Option option(
            GameBuilder.Built built, PublishedFormat format, String purpose, Worker.Task<byte[]> content) {
        Dialogs.FileType type = new Dialogs.FileType(format.name(), format.extensions());
        return new Picker.Option(
                new Row(
                        Icons.EXPORT.icon(),
                        format.name(),
                        purpose,
                        "." + format.extensions().get(0)),
                () -> export(built.document(), type, content));
    }

    /** Asks where to put something made from a document, and makes and writes it in the background. */
    public void export(OpenDocument document, Dialogs.FileType type, Worker.Task<byte[]> content) {
        List<Path> precious = Stream.concat(document.file().stream(), document.importedFrom().stream())
                .toList();
        String stem = document.origin().get().stem() + (document.importedFrom().isPresent() ? "-new" : "");
        shell.dialogs()
                .chooseFileToWrite("Export", type, document.location(), stem)
                .ifPresent(file -> shell.write(
                        file,
                        () -> {
                            if (precious.stream().anyMatch(other -> TextFiles.isSameFile(other, file))) {
                                throw new IOException("the game came from that file, so choose another name");
                            }
                            return content.run();
                        },
                        () -> shell.status().say("Exported " + file)));
    }
}
