package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Exact copies of what each file held before it was saved over: the latest fifty, and one a day for fifty days more. */
public record VersionStore(DataFolder data) {
    static final int MOST_RECENT = 50;

    private static final int MOST_DAYS = 50;
    private static final String EXTENSION = ".v1";

    /** Beside a deleted file's copies, this says where the file was. */
    private static final String DELETED = "deleted.v1";

    /** A copy, and when its text was saved. */
    public record Version(Path copy, Instant saved) {}

    private Path folderOf(Path file) {
        return data.versions().resolve(DataFolder.keyOf(file).toString());
    }

    /** Copies the file as it is now, if it exists and differs from the last copy. */
    public void keep(Path file) throws IOException {
        List<Version> versions = of(file);
        if (!OrdinaryFile.exists(file)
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
                BusyFiles.deleteIfExists(old.copy());
            }
        }
    }

    /** Deletes a file, once there is a copy of it. */
    public void keepAndDelete(Path file) throws IOException {
        keep(file);
        Files.createDirectories(folderOf(file));
        SafeWriter.write(
                folderOf(file).resolve(DELETED),
                file.toAbsolutePath().toString().getBytes(UTF_8));
        BusyFiles.deleteIfExists(file);
    }

    /** The files that were deleted from the folder that a file is in, and have not come back. */
    public List<Path> deletedBeside(Path file) throws IOException {
        List<Path> deleted = new ArrayList<>();
        for (String folder : Folders.names(data.versions())) {
            Path note = data.versions().resolve(folder).resolve(DELETED);
            if (OrdinaryFile.exists(note)) {
                Folders.beside(file, new String(Files.readAllBytes(note), UTF_8))
                        .filter(path -> Objects.equals(path.getParent(), file.getParent()))
                        .filter(path -> !Files.exists(path) && !of(path).isEmpty())
                        .ifPresent(deleted::add);
            }
        }
        return deleted;
    }

    /** Renames a file, and takes its copies along. It never replaces another. */
    public void move(Path from, Path to) throws IOException {
        BusyFiles.move(from, to);
        for (Version version : of(from)) {
            Files.createDirectories(folderOf(to));
            BusyFiles.move(
                    version.copy(),
                    folderOf(to).resolve(version.copy().getFileName()),
                    StandardCopyOption.REPLACE_EXISTING);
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
