package lamplight.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import lamplight.files.DataFolder;

/** The files that release 1.0 wrote, for its starter games and its AGI sample. They must never be edited. */
public record StoredFiles(Path folder) {
    private static final Path ORIGINALS = Path.of("src/test/resources/lamplight/stored");

    /** Copies them into a folder, and makes the paths in them lead to the copies. */
    public static StoredFiles copyInto(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(ORIGINALS)) {
            for (Path original : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(ORIGINALS.relativize(original));
                Files.createDirectories(copy.getParent());
                Files.writeString(copy, Files.readString(original).replace("GAMES", gamesOf(folder)));
            }
        }
        StoredFiles stored = new StoredFiles(folder);
        Path versions = stored.data().versions();
        UUID key = UUID.nameUUIDFromBytes(stored.game("starter.gru").toString().getBytes(UTF_8));
        Files.move(versions.resolve("UUID"), versions.resolve(key.toString()));
        return stored;
    }

    private static String gamesOf(Path folder) {
        return folder.resolve("games").toString().replace('\\', '/');
    }

    public static String text(String name) throws IOException {
        return Files.readString(ORIGINALS.resolve(name));
    }

    public Path game(String name) {
        return folder.resolve("games").resolve(name);
    }

    public DataFolder data() {
        return new DataFolder(folder.resolve("data"));
    }
}
