package lamplight.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the files through which others are replaced, and deletes those that a killed program has left. */
public final class TemporaryFiles {
    private static final String PREFIX = ".lamplight-";
    private static final String EXTENSION = ".tmp";

    /** The name holds the writer's process and the time. */
    private static final Pattern WRITER = Pattern.compile(Pattern.quote(PREFIX) + "([0-9]{1,18})@([0-9]{1,18})-.*");

    /** After this long, a process of that number is another one. */
    private static final Duration LONGEST_WRITE = Duration.ofHours(1);

    private TemporaryFiles() {}

    static Path beside(Path file) {
        return file.resolveSibling(PREFIX + ProcessHandle.current().pid() + "@" + System.currentTimeMillis() + "-"
                + UUID.randomUUID() + EXTENSION);
    }

    public static void deleteLeftOverIn(Path folder) {
        for (Path file : Folders.list(folder, EXTENSION)) {
            String name = file.getFileName().toString();
            if (name.startsWith(PREFIX) && !isInUse(name)) {
                delete(file);
            }
        }
    }

    private static boolean isInUse(String name) {
        Matcher writer = WRITER.matcher(name);
        return writer.matches()
                && ProcessHandle.of(Long.parseLong(writer.group(1))).isPresent()
                && System.currentTimeMillis() - Long.parseLong(writer.group(2)) < LONGEST_WRITE.toMillis();
    }

    static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            // A later write in its folder tries again.
        }
    }
}
