package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** One file's earlier versions, in the data folder. */
record VersionFolder(Path path) {
    static final int MOST_RECENT = 50;
    private static final int MOST_DAYS = 50;
    private static final String EXTENSION = ".v1";

    /** Beside a deleted file's copies, this says where the file was. */
    private static final String DELETED = "deleted.v1";

    /** The newest first. */
    List<VersionStore.Version> versions() {
        return Folders.list(path, EXTENSION).stream()
                .filter(copy -> TextFiles.originOf(copy).stem().matches("[0-9]{1,15}"))
                .map(copy -> new VersionStore.Version(
                        copy,
                        Instant.ofEpochMilli(
                                Long.parseLong(TextFiles.originOf(copy).stem()))))
                .sorted(Comparator.comparing(VersionStore.Version::saved).reversed())
                .toList();
    }

    Optional<VersionStore.Version> newest() {
        return versions().stream().findFirst();
    }

    /** Adds a version, unless it is the newest one again. */
    void add(byte[] content, Instant saved) throws IOException {
        Optional<VersionStore.Version> newest = newest();
        if (newest.isPresent()
                && Arrays.equals(content, Files.readAllBytes(newest.get().copy()))) {
            return;
        }
        long after = newest.map(version -> version.saved().toEpochMilli()).orElse(0L);
        Files.createDirectories(path);
        SafeWriter.write(path.resolve(Math.max(after + 1, saved.toEpochMilli()) + EXTENSION), content);
        thinOut();
    }

    private void thinOut() throws IOException {
        Set<Instant> days = new HashSet<>();
        for (VersionStore.Version old : versions().stream().skip(MOST_RECENT).toList()) {
            if (days.size() == MOST_DAYS || !days.add(old.saved().truncatedTo(ChronoUnit.DAYS))) {
                BusyFiles.deleteIfExists(old.copy());
            }
        }
    }

    /** The other folder keeps its versions, since its file may only be on a disk that is unplugged. */
    void addAllOf(VersionFolder other) throws IOException {
        FileBatch missing = new FileBatch();
        for (VersionStore.Version version : other.versions()) {
            Path copy = path.resolve(version.copy().getFileName());
            if (!Files.exists(copy)) {
                missing.addWithFolders(copy, Files.readAllBytes(version.copy()));
            }
        }
        missing.write();
    }

    Optional<FileNote> note() {
        return FileNote.readIn(path);
    }

    void noteDeletionOf(Path file) throws IOException {
        Files.createDirectories(path);
        SafeWriter.write(path.resolve(DELETED), file.toAbsolutePath().toString().getBytes(UTF_8));
    }

    /** The path of its file, if that was deleted from the folder that another is in. */
    Optional<Path> deletedBeside(Path other) throws IOException {
        Path note = path.resolve(DELETED);
        return OrdinaryFile.exists(note)
                ? Folders.beside(other, new String(Files.readAllBytes(note), UTF_8))
                        .filter(file -> Objects.equals(file.getParent(), other.getParent()))
                : Optional.empty();
    }
}
