package lamplight.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Puts the file system's failures into an author's words. */
public final class FileFailures {
    private FileFailures() {}

    /** A clause such as "permission was denied". */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException denied && denied.getReason() == null) {
            return "permission was denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        if (reason == null || reason.isEmpty()) {
            return "the system gave no reason";
        }
        if (reason.contains("No space left") || reason.contains("not enough space")) {
            return "the disk is full";
        }
        return reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
    }
}
