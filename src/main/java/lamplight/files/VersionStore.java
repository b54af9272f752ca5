package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Exact copies of what each file held before it was saved over: the latest fifty, and one a day for fifty days more. */
public record VersionStore(DataFolder data) {
    static final int MOST_RECENT = 50;

    private static final int MOST_DAYS = 50;
    private static final String EXTENSION = ".v1";

    /** A copy, and when its text was saved. */
    public record Version(Path copy, Instant saved) {}

    private Path folderOf(Path file) {
        return data.versions()
                .resolve(UUID.nameUUIDFromBytes(
                                file.toAbsolutePath().normalize().toString().getBytes(UTF_8))
                        .toString());
    }

    /** Copies the file as it is now, if it exists and differs from the last copy. */
    public void keep(Path file) throws IOException {
        List<Version> versions = of(file);
        if (!Files.isRegularFile(file)
                || (!versions.isEmpty() && Files.mismatch(file, versions.get(0).copy()) < 0)) {
            return;
        }
        long newest = versions.isEmpty() ? 0 : versions.get(0).saved().toEpochMilli();
        long saved = Math.max(newest + 1, Files.getLastModifiedTime(file).toMillis());
        Files.createDirectories(folderOf(file));
        SafeWriter.write(folderOf(file).resolve(saved + EXTENSION), Files.readAllBytes(file));
        Set<Instant> days = new HashSet<>();
        for (Version old : of(file).stream().skip(MOST_RECENT).toList()) {
            if (days.size() == MOST_DAYS || !days.add(old.saved().truncatedTo(ChronoUnit.DAYS))) {
                Files.deleteIfExists(old.copy());
            }
        }
    }

    /** The newest first. */
    public List<Version> of(Path file) {
        return Folders.list(folderOf(file), EXTENSION).stream()
                .filter(copy -> TextFiles.originOf(copy).stem().matches("[0-9]{1,15}"))
                .map(copy -> new Version(
                        copy,
                        Instant.ofEpochMilli(
                                Long.parseLong(TextFiles.originOf(copy).stem()))))
                .sorted(Comparator.comparing(Version::saved).reversed())
                .toList();
    }
}
