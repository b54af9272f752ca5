package lamplight.ide.documents;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.files.Folders;
import lamplight.files.TextFiles;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.StatusMessages;
import lamplight.language.PublishedFormat;
import lamplight.language.play.Game;
import lamplight.project.GameProject;
import lamplight.project.analysis.BuiltGame;
import lamplight.project.analysis.MainFile;
import lamplight.tasks.Worker;
import lamplight.web.WebPage;

/** Writes a game in the forms that players get. */
public final class Exporter {
    private final OutputWriter output;
    private final Worker disk;
    private final StatusMessages status;
    private final Dialogs dialogs;
    private final Picker picker;

    public Exporter(OutputWriter output, Worker disk, StatusMessages status, Dialogs dialogs, Picker picker) {
        this.output = output;
        this.disk = disk;
        this.status = status;
        this.dialogs = dialogs;
        this.picker = picker;
    }

    /** Asks which form is wanted, if the game has more than one. */
    public void exportGame(GameProject project) {
        project.builder().build(built -> {
            List<Picker.Option> forms = new ArrayList<>();
            Optional<Path> location = built.main().location();
            String title = built.main().origin().stem();
            project.language()
                    .webPage()
                    .ifPresent(page -> forms.add(option(
                            built,
                            page,
                            "to play in a browser",
                            () -> WebPage.write(page, built.analysis(), built.game(), title, location))));
            built.game()
                    .compiled()
                    .ifPresent(compiled -> project.language().publishedFormats().stream()
                            .filter(format -> format.extensions().contains(compiled.extension()))
                            .forEach(format ->
                                    forms.add(option(built, format, "for other interpreters", compiled::bytes))));
            String purpose = project.language().name() + " games go to other interpreters, and cannot be web pages";
            built.game()
                    .folder()
                    .ifPresent(folder -> forms.add(new Picker.Option(
                            new Row(Icons.EXPORT.icon(), "Game folder", purpose, ""),
                            () -> exportFolder(built.main(), folder))));
            if (forms.size() == 1 && project.language().webPage().isPresent()) {
                forms.get(0).pick().run();
            } else {
                picker.show("Export as", forms);
            }
        });
    }

    private void exportFolder(MainFile main, Game.Folder game) {
        dialogs.chooseFolder("Export into a Folder", main.location())
                .ifPresent(folder -> disk.attempt(
                        () -> {
                            if (main.importedFrom()
                                    .filter(original -> TextFiles.isSameFile(original, folder))
                                    .isPresent()) {
                                throw new IOException("the game came from that folder, so choose another");
                            }
                            Folders.fill(folder, game.files());
                            return folder;
                        },
                        written -> status.say("Exported " + written),
                        reason -> dialogs.error("Not Exported", folder + " could not be written: " + reason)));
    }

    private Picker.Option option(BuiltGame built, PublishedFormat format, String purpose, Worker.Task<byte[]> content) {
        Dialogs.FileType type = new Dialogs.FileType(format.name(), format.extensions());
        return new Picker.Option(
                new Row(
                        Icons.EXPORT.icon(),
                        format.name(),
                        purpose,
                        "." + format.extensions().get(0)),
                () -> export(built.main(), type, content));
    }

    /** Asks where to put something made from a document, and makes and writes it in the background. */
    public void export(MainFile main, Dialogs.FileType type, Worker.Task<byte[]> content) {
        List<Path> precious = Stream.concat(main.file().stream(), main.importedFrom().stream())
                .toList();
        String stem = main.origin().stem() + (main.importedFrom().isPresent() ? "-new" : "");
        dialogs.chooseFileToWrite("Export", type, main.location(), stem)
                .ifPresent(file -> output.write(
                        file,
                        () -> {
                            if (precious.stream().anyMatch(other -> TextFiles.isSameFile(other, file))) {
                                throw new IOException("the game came from that file, so choose another name");
                            }
                            return content.run();
                        },
                        () -> status.say("Exported " + file)));
    }
}
