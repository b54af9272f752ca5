package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Copies of unsaved text, a file for each tab. Whatever is there when the IDE starts was left by a crash. */
public record RecoveryStore(DataFolder data) {
    private static final String SIGNATURE = "Lamplight recovery, format 1";
    private static final String EXTENSION = ".recovery";
    private static final Logger LOG = Logger.getLogger(RecoveryStore.class.getName());

    /** A tab's text. {@code id} tells it from the other tabs'. */
    public record Copy(String id, String language, String title, Optional<Path> file, String text) {}

    public void write(Copy copy) throws IOException {
        String header = String.join(
                "\n",
                SIGNATURE,
                "language: " + copy.language(),
                "title: " + escape(copy.title()),
                "file: " + escape(copy.file().map(Path::toString).orElse("")));
        Files.createDirectories(data.recovery());
        SafeWriter.write(fileOf(copy.id()), (header + "\n\n" + copy.text()).getBytes(UTF_8));
    }

    private static String escape(String value) {
        return value.replace("%", "%25").replace("\n", "%0A");
    }

    private static String unescape(String value) {
        return value.replace("%0A", "\n").replace("%25", "%");
    }

    private Path fileOf(String id) {
        return data.recovery().resolve(id + EXTENSION);
    }

    public void delete(String id) throws IOException {
        Files.deleteIfExists(fileOf(id));
    }

    /** A file whose heading is damaged is still offered, whole, because the text in it may be all that there is. */
    public List<Copy> all() {
        List<Copy> copies = new ArrayList<>();
        for (Path file : Folders.list(data.recovery(), EXTENSION)) {
            try {
                copies.add(parse(TextFiles.originOf(file).stem(), new String(Files.readAllBytes(file), UTF_8)));
            } catch (IOException e) {
                LOG.log(Level.WARNING, "A recovery file could not be read", e);
            }
        }
        return copies;
    }

    private static Copy parse(String id, String content) {
        Matcher header = Pattern.compile(
                        SIGNATURE + "\nlanguage: (.*)\ntitle: (.*)\nfile: ([^\n\0]*)\n\n", Pattern.UNIX_LINES)
                .matcher(content);
        if (!header.lookingAt()) {
            return new Copy(id, "", "Recovered", Optional.empty(), content.replace("\0", ""));
        }
        Optional<Path> file;
        try {
            file = Optional.of(unescape(header.group(3)))
                    .filter(path -> !path.isEmpty())
                    .map(Path::of);
        } catch (InvalidPathException e) {
            file = Optional.empty();
        }
        return new Copy(id, header.group(1), unescape(header.group(2)), file, content.substring(header.end()));
    }
}
