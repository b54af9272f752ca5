package lamplight.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import lamplight.language.TextFormat;
import lamplight.text.Encoding;
import lamplight.text.NotTextException;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.StoredText;
import lamplight.text.UnreadableException;

/** Reads the files that authors write. Every failure is a sentence that names the file. */
public final class TextFiles {
    public static final int LARGEST_MEGABYTES = 20;
    private static final int LARGEST = LARGEST_MEGABYTES * 1024 * 1024;

    private TextFiles() {}

    public static StoredText read(Path file) throws UnreadableException {
        return read(file, Optional.empty());
    }

    public static StoredText read(Path file, TextFormat format) throws UnreadableException {
        return read(file, encodingOf(file, format));
    }

    /** Reads a copy that is kept elsewhere, in the encoding of its original's project. */
    public static StoredText readCopy(Path copy, Path original, TextFormat format) throws UnreadableException {
        return read(copy, encodingOf(original, format));
    }

    static Optional<Encoding> encodingOf(Path file, TextFormat format) {
        return format.encodingOf(new Source(originOf(file), ""), new DiskLoader(format));
    }

    static StoredText read(Path file, Optional<Encoding> fixed) throws UnreadableException {
        byte[] bytes = readBytes(file);
        try {
            return fixed.isPresent() ? StoredText.decode(bytes, fixed.get()) : StoredText.decode(bytes);
        } catch (NotTextException e) {
            throw new UnreadableException(file + " " + e.getMessage(), e);
        }
    }

    public static Source readSource(Path file) throws UnreadableException {
        return new Source(originOf(file), read(file).text());
    }

    /** Writes UTF-8, with the line endings of the file that it replaces. */
    public static StoredText write(Path file, String text) throws UnreadableException, IOException {
        StoredText stored = Files.exists(file) ? read(file).edited(text, Encoding.UTF_8) : StoredText.of(text);
        SafeWriter.write(file, stored.bytes());
        return stored;
    }

    public static Origin originOf(Path file) {
        return new Origin(file.normalize().toString());
    }

    /** Whether two paths lead to one file. If that cannot be found out, they do not. */
    public static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    public static byte[] readBytes(Path file) throws UnreadableException {
        if (Files.isDirectory(file)) {
            throw new UnreadableException(file + " is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST + 1);
            if (bytes.length > LARGEST) {
                throw new UnreadableException(
                        file + " is larger than " + LARGEST_MEGABYTES + " MB, which is the most that Lamplight opens.");
            }
            return bytes;
        } catch (IOException e) {
            throw new UnreadableException(file + " cannot be read: " + FileFailures.reason(e) + ".", e);
        }
    }
}
