package lamplight.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;

/** Tells a file that holds its bytes from a folder, a device or a pipe. */
public final class OrdinaryFile {
    private OrdinaryFile() {}

    /**
     * On Windows, {@link Files#isRegularFile} is false for a reparse point, such as a deduplicated file or one that is
     * synced to a cloud. {@link File#isFile} is true for those, and still false for a device.
     */
    public static boolean exists(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.isRegularFile()
                    || (attributes.isOther() && file.toFile().isFile());
        } catch (IOException e) {
            return false;
        }
    }

    /** Whether a file is there, with exactly these bytes. */
    public static boolean holds(Path file, byte[] bytes) throws IOException {
        return exists(file) && Arrays.equals(Files.readAllBytes(file), bytes);
    }
}
