package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** Where Lamplight keeps its own files for one user. */
public record DataFolder(Path root) {
    /** The environment variable that names another folder. */
    public static final String OVERRIDE = "LAMPLIGHT_DATA";

    public static DataFolder ofUser() {
        return of(System.getProperty("os.name"), Path.of(System.getProperty("user.home")), System.getenv());
    }

    static DataFolder of(String system, Path home, Map<String, String> environment) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
        Path usual;
        if (system.startsWith("Windows")) {
            usual = variable.apply("APPDATA")
                    .orElse(home.resolve("AppData/Roaming"))
                    .resolve("Lamplight");
        } else if (system.startsWith("Mac")) {
            usual = home.resolve("Library/Application Support/Lamplight");
        } else {
            usual = variable.apply("XDG_DATA_HOME")
                    .orElse(home.resolve(".local/share"))
                    .resolve("lamplight");
        }
        return new DataFolder(variable.apply(OVERRIDE).orElse(usual));
    }

    public Path settings() {
        return root.resolve("settings.properties");
    }

    public Path saves() {
        return root.resolve("saves");
    }

    public Path recovery() {
        return root.resolve("recovery");
    }

    public Path versions() {
        return root.resolve("versions");
    }

    public Path plays() {
        return root.resolve("plays");
    }

    public Path tabs() {
        return root.resolve("tabs.properties");
    }

    /** What the things that are kept for a file are filed under. */
    public static UUID keyOf(Path file) {
        return UUID.nameUUIDFromBytes(
                file.toAbsolutePath().normalize().toString().getBytes(UTF_8));
    }

    public Path log() {
        return root.resolve("lamplight.log");
    }
}
