package lamplight.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * What is known of a file, among its earlier versions, so that it can be recognised in another place.
 *
 * @param fingerprint that of its bytes when they were last seen
 * @param formerly where it was before it was moved
 */
record FileNote(Path file, UUID fingerprint, Optional<Path> formerly) {
    private static final String NAME = "file.v1";

    static FileNote of(Path file, byte[] content, Optional<Path> formerly) {
        return new FileNote(file.toAbsolutePath().normalize(), UUID.nameUUIDFromBytes(content), formerly);
    }

    /** Nothing if the note is damaged, or the versions were kept by a release that wrote none. */
    static Optional<FileNote> readIn(Path folder) {
        Map<String, String> values = PropertiesFile.read(folder.resolve(NAME));
        try {
            return Optional.ofNullable(values.get("file"))
                    .map(file -> new FileNote(
                            Path.of(file),
                            UUID.fromString(values.getOrDefault("fingerprint", "")),
                            Optional.ofNullable(values.get("formerly")).map(Path::of)));
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    void writeIn(Path folder) throws IOException {
        Map<String, String> values =
                new HashMap<>(Map.of("file", file.toString(), "fingerprint", fingerprint.toString()));
        formerly.ifPresent(path -> values.put("formerly", path.toString()));
        PropertiesFile.write(folder.resolve(NAME), values);
    }

    boolean hasNameOf(FileNote other) {
        return String.valueOf(file.getFileName()).equals(String.valueOf(other.file.getFileName()));
    }

    boolean isGone() {
        return Files.notExists(file);
    }
}
