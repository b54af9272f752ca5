package lamplight.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamplight.text.Wording;

/** Writes several files, or none: all are staged before any is replaced, and a failure puts back those that were. */
public final class FileBatch {
    private final Map<Path, byte[]> contents = new LinkedHashMap<>();
    private final Set<Path> folders = new LinkedHashSet<>();

    /** Adds a file whose folder must be there, so that a save to a disk that has been unplugged fails. */
    public void add(Path file, byte[] bytes) {
        contents.put(file, bytes);
    }

    /** Adds a file whose folders are made if need be. */
    public void addWithFolders(Path file, byte[] bytes) {
        add(file, bytes);
        folders.add(requireNonNull(file.toAbsolutePath().getParent()));
    }

    /**
     * Adds those of some files that are neither on disk nor in the batch, by their paths from beside another.
     *
     * @return the paths of those that are on disk
     */
    public List<String> addMissing(Path beside, Map<String, byte[]> files) {
        List<String> present = new ArrayList<>();
        files.forEach((path, bytes) -> Folders.beside(beside, path).ifPresent(file -> {
            if (Files.exists(file)) {
                present.add(path);
            } else if (!contents.containsKey(file)) {
                addWithFolders(file, bytes);
            }
        }));
        return present;
    }

    public Set<Path> files() {
        return contents.keySet();
    }

    public void write() throws IOException {
        Deque<Path> made = new ArrayDeque<>();
        try {
            for (Path folder : folders) {
                make(folder, made);
            }
            writeFiles();
        } catch (IOException e) {
            made.forEach(TemporaryFiles::delete);
            throw e;
        }
    }

    private static void make(Path folder, Deque<Path> made) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        if (Files.exists(folder)) {
            throw new FileSystemException(folder.toString(), null, "there is a file called " + folder.getFileName());
        }
        if (folder.getParent() != null) {
            make(folder.getParent(), made);
        }
        if (!Files.isDirectory(folder)) {
            made.push(Files.createDirectory(folder));
        }
    }

    private void writeFiles() throws IOException {
        Map<Path, StagedFile> staged = new LinkedHashMap<>();
        try {
            for (Path file : files()) {
                staged.put(file, new StagedFile(file));
            }
            staged.values().stream().map(StagedFile::folder).distinct().forEach(TemporaryFiles::deleteLeftOverIn);
            for (Map.Entry<Path, StagedFile> file : staged.entrySet()) {
                stage(file.getKey(), file.getValue());
            }
            putInPlace(staged);
        } finally {
            staged.values().forEach(StagedFile::close);
        }
    }

    private void stage(Path file, StagedFile staged) throws IOException {
        try {
            staged.write(StagedFile.Content.of(requireNonNull(contents.get(file))));
            if (contents.size() > 1) {
                staged.prepareToUndo();
            }
        } catch (IOException e) {
            throw naming(file, e, List.of());
        }
    }

    private void putInPlace(Map<Path, StagedFile> staged) throws IOException {
        Map<Path, StagedFile> done = new LinkedHashMap<>();
        for (Map.Entry<Path, StagedFile> file : staged.entrySet()) {
            try {
                file.getValue().putInPlace();
                done.put(file.getKey(), file.getValue());
            } catch (IOException e) {
                throw naming(file.getKey(), e, undo(done));
            }
        }
    }

    /** Returns the names of those that could not be put back. */
    private static List<String> undo(Map<Path, StagedFile> done) {
        List<String> stuck = new ArrayList<>();
        done.forEach((file, staged) -> {
            try {
                staged.undo();
            } catch (IOException e) {
                stuck.add(String.valueOf(file.getFileName()));
            }
        });
        return stuck;
    }

    private IOException naming(Path file, IOException failure, List<String> stuck) {
        if (contents.size() == 1) {
            return failure;
        }
        String rest = stuck.isEmpty() ? "" : ", and " + Wording.list(stuck, "and") + " could not be put back";
        return new IOException(FileFailures.reason(failure) + " (" + file.getFileName() + ")" + rest, failure);
    }
}
