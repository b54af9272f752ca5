package lamplight.files;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import lamplight.language.PackedFiles;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/** Keeps what was read from a game's files, for as long as they stay the same. It belongs to one thread at a time. */
public final class FileCache {
    /** Some disks keep times only to two seconds, so a file that new could change again and keep its stamp. */
    private static final Duration COARSEST_CLOCK = Duration.ofSeconds(2);

    interface Reader<T> {
        T read() throws UnreadableException;
    }

    private record Entry<T>(FileStamp stamp, T content) {}

    private final Map<Path, Entry<Source>> sources = new HashMap<>();
    private final Map<Path, Entry<byte[]>> bytes = new HashMap<>();
    private final Map<Path, Entry<PackedFiles>> pages = new HashMap<>();
    private final Map<Path, Entry<Path>> realPaths = new HashMap<>();

    /** Windows is slow to find one, as it lists each folder on the way. */
    Path realPath(Path file) throws UnreadableException {
        return get(realPaths, file, () -> FileNames.real(file));
    }

    PackedFiles packedFiles(Path page) throws UnreadableException {
        return get(pages, page, () -> PackedFiles.in(TextFiles.read(page).text()));
    }

    Source source(Path file, Reader<Source> reader) throws UnreadableException {
        return get(sources, file, reader);
    }

    byte[] bytes(Path file, Reader<byte[]> reader) throws UnreadableException {
        return get(bytes, file, reader);
    }

    private static <T> T get(Map<Path, Entry<T>> entries, Path file, Reader<T> reader) throws UnreadableException {
        FileStamp stamp = FileStamp.of(file);
        Entry<T> known = entries.get(file);
        if (known != null && known.stamp().equals(stamp)) {
            return known.content();
        }
        boolean isSettled = Duration.between(stamp.time(), Instant.now()).abs().compareTo(COARSEST_CLOCK) > 0;
        entries.remove(file);
        T content = reader.read();
        if (isSettled && !stamp.equals(FileStamp.MISSING)) {
            entries.put(file, new Entry<>(stamp, content));
        }
        return content;
    }
}
