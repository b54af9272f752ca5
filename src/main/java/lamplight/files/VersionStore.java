package lamplight.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Exact copies of what each file held before it was saved over. They are filed under its path, and follow it when it
 * turns up somewhere else.
 */
public record VersionStore(DataFolder data) {
    private static final Logger LOG = Logger.getLogger(VersionStore.class.getName());

    /** A copy, and when its text was saved. */
    public record Version(Path copy, Instant saved) {}

    private VersionFolder folderOf(Path file) {
        return new VersionFolder(data.versions().resolve(DataFolder.keyOf(file).toString()));
    }

    private List<VersionFolder> allFolders() {
        return Folders.names(data.versions()).stream()
                .map(name -> new VersionFolder(data.versions().resolve(name)))
                .toList();
    }

    /** The newest first. */
    public List<Version> of(Path file) {
        return folderOf(file).versions();
    }

    /** Copies the file as it is now, if it exists and differs from the last copy. */
    public void keep(Path file) throws IOException {
        if (OrdinaryFile.exists(file)) {
            recognise(file);
            folderOf(file)
                    .add(
                            Files.readAllBytes(file),
                            Files.getLastModifiedTime(file).toInstant());
        }
    }

    /** Keeps the text of a file that is being deleted, or has been, so that it can be brought back. */
    public void keepAsDeleted(Path file, byte[] content) throws IOException {
        folderOf(file).add(content, Instant.now());
        folderOf(file).noteDeletionOf(file);
    }

    /** The files that were deleted from the folder that a file is in, and have not come back. */
    public List<Path> deletedBeside(Path file) throws IOException {
        List<Path> deleted = new ArrayList<>();
        for (VersionFolder folder : allFolders()) {
            folder.deletedBeside(file)
                    .filter(path -> !Files.exists(path) && !of(path).isEmpty())
                    .ifPresent(deleted::add);
        }
        return deleted;
    }

    /** Renames a file, and takes its copies along. It never replaces another. */
    public void move(Path from, Path to) throws IOException {
        folderOf(to).addAllOf(folderOf(from));
        BusyFiles.move(from, to);
        noteWritten(to);
    }

    /** Brings a file's versions from where it used to be, if it has been moved or copied since it was last seen. */
    public void recognise(Path file) {
        note(file, true);
    }

    /** Notes what Lamplight itself has put in a file, by which it will be recognised. */
    public void noteWritten(Path file) {
        note(file, false);
    }

    /** Where a file that has been recognised was before it was moved. */
    public Optional<Path> formerPlaceOf(Path file) {
        return folderOf(file).note().flatMap(FileNote::formerly);
    }

    /** A failure is only logged, because no file may be kept from opening or saving by the data folder. */
    private void note(Path file, boolean mayHaveMoved) {
        VersionFolder own = folderOf(file);
        Optional<FileNote> known = own.note();
        try {
            byte[] content = OrdinaryFile.exists(file) ? Files.readAllBytes(file) : new byte[0];
            FileNote now = FileNote.of(file, content, known.flatMap(FileNote::formerly));
            if (content.length > 0 && !known.equals(Optional.of(now))) {
                Optional<Path> former = mayHaveMoved ? bringVersions(now, content) : Optional.empty();
                new FileNote(now.file(), now.fingerprint(), former.or(now::formerly)).writeIn(own.path());
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "The earlier versions of a file could not be followed", e);
        }
    }

    /** Returns the path that they were filed under, if no file is there any more. */
    private Optional<Path> bringVersions(FileNote now, byte[] content) throws IOException {
        VersionFolder own = folderOf(now.file());
        List<VersionFolder> others =
                allFolders().stream().filter(folder -> !folder.equals(own)).toList();
        Optional<VersionFolder> found =
                new FormerPlaceFinder(now, content).among(others, own.newest().isPresent());
        if (found.isEmpty()) {
            return Optional.empty();
        }
        own.addAllOf(found.get());
        Optional<Path> former = found.get().note().filter(FileNote::isGone).map(FileNote::file);
        if (former.isPresent()) {
            bringDeleted(former.get(), now.file());
        }
        return former;
    }

    private void bringDeleted(Path former, Path file) throws IOException {
        for (Path deleted : deletedBeside(former)) {
            Path here = file.resolveSibling(deleted.getFileName());
            folderOf(here).addAllOf(folderOf(deleted));
            folderOf(here).noteDeletionOf(here);
        }
    }
}
