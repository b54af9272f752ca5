package lamplight.ide.documents;

import java.nio.file.Path;
import lamplight.files.SafeWriter;
import lamplight.ide.ui.Dialogs;
import lamplight.tasks.Worker;

/** Writes what is made from a game, such as an export or a saved game, in the background. */
public final class OutputWriter {
    private final Worker disk;
    private final Dialogs dialogs;

    public OutputWriter(Worker disk, Dialogs dialogs) {
        this.disk = disk;
        this.dialogs = dialogs;
    }

    public void write(Path file, Worker.Task<byte[]> content, Runnable then) {
        disk.attempt(
                () -> {
                    SafeWriter.write(file, content.run());
                    return file;
                },
                written -> then.run(),
                reason -> dialogs.error("Not Written", file + " could not be written: " + reason + "."));
    }
}
