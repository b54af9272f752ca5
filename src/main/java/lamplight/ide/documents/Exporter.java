package lamplight.ide.documents;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lamplight.files.SafeWriter;
import lamplight.files.TextFiles;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Worker;
import lamplight.ide.workspace.Builder;
import lamplight.ide.workspace.GameDocument;

/** Writes a game in the form that players get. */
public final class Exporter {
    private final Builder builder;
    private final Worker disk;
    private final Dialogs dialogs;
    private final Consumer<String> status;

    public Exporter(Builder builder, Worker disk, Dialogs dialogs, Consumer<String> status) {
        this.builder = builder;
        this.disk = disk;
        this.dialogs = dialogs;
        this.status = status;
    }

    public void exportCompiled(GameDocument document) {
        builder.build(
                document,
                built -> built.game().compiled().ifPresent(compiled -> {
                    Dialogs.FileType type = new Dialogs.FileType(
                            document.language().publishedFormat().name(), List.of(compiled.extension()));
                    export(built.document(), type, compiled::bytes);
                }));
    }

    /** Asks where to put something made from a document, and makes and writes it in the background. */
    public void export(GameDocument document, Dialogs.FileType type, Worker.Task<byte[]> content) {
        List<Path> precious = Stream.concat(document.file().stream(), document.importedFrom().stream())
                .toList();
        String stem = document.origin().get().stem() + (document.importedFrom().isPresent() ? "-new" : "");
        dialogs.chooseFileToWrite("Export", type, document.location(), stem)
                .ifPresent(file -> disk.attempt(
                        () -> {
                            if (precious.stream().anyMatch(other -> TextFiles.isSameFile(other, file))) {
                                throw new IOException("the game came from that file, so choose another name");
                            }
                            SafeWriter.write(file, content.run());
                            return file;
                        },
                        written -> status.accept("Exported " + written),
                        reason -> dialogs.error("Not Exported", file + " could not be written: " + reason + ".")));
    }
}
