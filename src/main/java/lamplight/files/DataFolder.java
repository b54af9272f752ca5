package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;

/**
 * Where Lamplight keeps its own files for one user.
 *
 * @param root for what may follow the user to another computer
 * @param local for what is of use only on this one. It is the same folder, except on Windows.
 */
public record DataFolder(Path root, Path local) {
    /** The environment variable that names another folder. */
    public static final String OVERRIDE = "LAMPLIGHT_DATA";

    public DataFolder(Path root) {
        this(root, root);
    }

    public static DataFolder ofUser() {
        return of(System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv());
    }

    static DataFolder of(String system, Path home, Map<String, String> environment) {
        BiFunction<String, String, Path> folder = (variable, usual) -> {
            String named = environment.getOrDefault(variable, "");
            return named.isEmpty() ? home.resolve(usual) : home.getFileSystem().getPath(named);
        };
        if (!environment.getOrDefault(OVERRIDE, "").isEmpty()) {
            return new DataFolder(folder.apply(OVERRIDE, ""));
        }
        if (system.startsWith("Windows")) {
            return new DataFolder(
                    folder.apply("APPDATA", "AppData/Roaming").resolve("Lamplight"),
                    folder.apply("LOCALAPPDATA", "AppData/Local").resolve("Lamplight"));
        }
        return new DataFolder(
                system.startsWith("Mac")
                        ? home.resolve("Library/Application Support/Lamplight")
                        : folder.apply("XDG_DATA_HOME", ".local/share").resolve("lamplight"));
    }

    public Path settings() {
        return root.resolve("settings.properties");
    }

    public Path saves() {
        return root.resolve("saves");
    }

    public Path recovery() {
        return local.resolve("recovery");
    }

    public Path versions() {
        return local.resolve("versions");
    }

    public Path plays() {
        return local.resolve("plays");
    }

    public Path plots() {
        return local.resolve("plots");
    }

    /** The word list of a game that has no file for it to lie beside. */
    public Path wordList(UUID game) {
        return local.resolve("words").resolve(game + ".words");
    }

    public Path tabs() {
        return local.resolve("tabs.properties");
    }

    public Path launch() {
        return local.resolve("launch");
    }

    public Path log() {
        return local.resolve("lamplight.log");
    }

    /** What the things that are kept for a file are filed under. */
    public static UUID keyOf(Path file) {
        return UUID.nameUUIDFromBytes(
                file.toAbsolutePath().normalize().toString().getBytes(UTF_8));
    }
}
