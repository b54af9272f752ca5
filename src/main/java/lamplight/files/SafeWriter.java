package lamplight.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Replaces a file whole or not at all. {@link FileBatch} does that for several. */
public final class SafeWriter {
    private SafeWriter() {}

    public static void write(Path file, byte[] bytes) throws IOException {
        write(file, StagedFile.Content.of(bytes));
    }

    static void write(Path file, StagedFile.Content content) throws IOException {
        if (Files.exists(file) && !OrdinaryFile.exists(file)) {
            // A device or a pipe must be written to, not replaced.
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                content.writeTo(channel);
            }
            return;
        }
        try (StagedFile staged = new StagedFile(file)) {
            TemporaryFiles.deleteLeftOverIn(staged.folder());
            staged.write(content);
            staged.putInPlace();
        }
    }
}
