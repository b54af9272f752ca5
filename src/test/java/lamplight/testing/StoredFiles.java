package lamplight.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import lamplight.files.DataFolder;

/** The files that releases wrote, for their starter games and their AGI sample. They must never be edited. */
public record StoredFiles(Path folder) {
    private static final Path FIRST_RELEASE = Path.of("src/test/resources/lamplight/stored");
    private static final Path SECOND_RELEASE = Path.of("src/test/resources/lamplight/stored-d80e5d0");

    /** Copies the first release's files into a folder, and makes the paths in them lead to the copies. */
    public static StoredFiles copyInto(Path folder) throws IOException {
        return copy(FIRST_RELEASE, folder, "starter.gru");
    }

    public static StoredFiles copySecondReleaseInto(Path folder) throws IOException {
        return copy(SECOND_RELEASE, folder, "starter.sck");
    }

    private static StoredFiles copy(Path release, Path folder, String gameWithData) throws IOException {
        StoredFiles stored = new StoredFiles(folder);
        UUID key = UUID.nameUUIDFromBytes(stored.game(gameWithData).toString().getBytes(UTF_8));
        try (Stream<Path> files = Files.walk(release)) {
            for (Path original : files.filter(Files::isRegularFile).toList()) {
                Path copy =
                        folder.resolve(release.relativize(original).toString().replace("UUID", key.toString()));
                Files.createDirectories(copy.getParent());
                Files.writeString(copy, Files.readString(original).replace("GAMES", gamesOf(folder)));
            }
        }
        return stored;
    }

    private static String gamesOf(Path folder) {
        return folder.resolve("games").toString().replace('\\', '/');
    }

    public static String text(String name) throws IOException {
        return Files.readString(FIRST_RELEASE.resolve(name));
    }

    public static String textOfSecondRelease(String name) throws IOException {
        return Files.readString(SECOND_RELEASE.resolve(name));
    }

    public Path game(String name) {
        return folder.resolve("games").resolve(name);
    }

    public DataFolder data() {
        return new DataFolder(folder.resolve("data"));
    }
}
