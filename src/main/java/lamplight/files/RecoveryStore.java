package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Copies of unsaved text, a file for each tab. Whatever is there when the IDE starts was left by a crash. */
public record RecoveryStore(DataFolder data) {
    private static final String SIGNATURE = "Lamplight recovery, format ";
    private static final String FORMAT = "2";
    private static final String EXTENSION = ".recovery";
    private static final Logger LOG = Logger.getLogger(RecoveryStore.class.getName());

    /** Format 1 has no base. */
    private static final Pattern HEADING = Pattern.compile(
            SIGNATURE + "[12]\nlanguage: (.*)\ntitle: (.*)\nfile: ([^\n\0]*)\n(?:base: (.*)\n)?\n", Pattern.UNIX_LINES);

    /**
     * A tab's text.
     *
     * @param id what tells it from the other tabs'
     * @param base the {@link #fingerprint} of the saved text that it is an edit of
     */
    public record Copy(
            String id, String language, String title, Optional<Path> file, Optional<String> base, String text) {}

    /** A copy, and when it was made. */
    public record Found(Copy copy, Instant written) {}

    public static String fingerprint(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
    }

    public void write(Copy copy) throws IOException {
        String heading = String.join(
                "\n",
                SIGNATURE + FORMAT,
                "language: " + copy.language(),
                "title: " + escape(copy.title()),
                "file: " + escape(copy.file().map(Path::toString).orElse("")),
                "base: " + copy.base().orElse(""));
        Files.createDirectories(data.recovery());
        SafeWriter.write(fileOf(copy.id()), (heading + "\n\n" + copy.text()).getBytes(UTF_8));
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
        BusyFiles.deleteIfExists(fileOf(id));
    }

    /** The newest first. A file whose heading is damaged is still offered, whole, because its text may be all that there is. */
    public List<Found> all() {
        List<Found> copies = new ArrayList<>();
        for (Path file : Folders.list(data.recovery(), EXTENSION)) {
            try {
                Copy copy = parse(TextFiles.originOf(file).stem(), new String(Files.readAllBytes(file), UTF_8));
                copies.add(new Found(copy, Files.getLastModifiedTime(file).toInstant()));
            } catch (IOException e) {
                LOG.log(Level.WARNING, "A recovery file could not be read", e);
            }
        }
        copies.sort(Comparator.comparing(Found::written).reversed());
        return copies;
    }

    private static Copy parse(String id, String content) {
        Matcher heading = HEADING.matcher(content);
        if (!heading.lookingAt()) {
            return new Copy(id, "", "Recovered", Optional.empty(), Optional.empty(), content.replace("\0", ""));
        }
        Optional<Path> file;
        try {
            file = Optional.of(unescape(heading.group(3)))
                    .filter(path -> !path.isEmpty())
                    .map(Path::of);
        } catch (InvalidPathException e) {
            file = Optional.empty();
        }
        Optional<String> base = Optional.ofNullable(heading.group(4)).filter(text -> !text.isEmpty());
        return new Copy(id, heading.group(1), unescape(heading.group(2)), file, base, content.substring(heading.end()));
    }
}
