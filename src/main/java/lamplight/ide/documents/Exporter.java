package lamplight.ide.documents;

import lamplight.ide.ui.Worker;
import java.nio.file.Path;
import lamplight.ide.workspace.GameDocument;
import lamplight.ide.ui.Dialogs;
import java.io.IOException;
import lamplight.ide.Shell;
import java.util.List;
import lamplight.files.TextFiles;
import java.util.stream.Stream;

/** Writes a game in the forms that players get. */
public final class Exporter {
    private final Shell shell;

    public Exporter(Shell shell) {
        this.shell = shell;
    }

    public void exportGame(GameDocument document) {
        shell.builder().build(document, built -> built.game().compiled().ifPresent(compiled -> {
            Dialogs.FileType type = new Dialogs.FileType(document.language().publishedFormat().name(), List.of(compiled.extension()));
            export(built.document(), type, compiled::bytes);
        }));
    }

    /** Asks where to put something made from a document, and makes and writes it in the background. */
    public void export(GameDocument document, Dialogs.FileType type, Worker.Task<byte[]> content) {
        List<Path> precious = Stream.concat(document.file().stream(), document.importedFrom().stream()).toList();
        String stem = document.origin().get().stem() + (document.importedFrom().isPresent() ? "-new" : "");
        shell.dialogs().chooseFileToWrite("Export", type, document.location(), stem).ifPresent(file -> shell.write(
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
