package lamplight.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;

/** What tells, without reading a file, that it has been written. */
public record FileStamp(Instant time, long size, String key) {
    public static final FileStamp MISSING = new FileStamp(Instant.EPOCH, -1, "");

    public static FileStamp of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(
                    attributes.lastModifiedTime().toInstant(), attributes.size(), String.valueOf(attributes.fileKey()));
        } catch (IOException e) {
            return MISSING;
        }
    }
}
