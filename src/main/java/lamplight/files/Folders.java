package lamplight.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists folders, and fills them. One that cannot be read holds nothing, so that it stops no game from opening. */
public final class Folders {
    private Folders() {}

    static List<String> names(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /** The files whose names end so, in order. */
    public static List<Path> list(Path folder, String ending) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().endsWith(ending))
                    .filter(OrdinaryFile::exists)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /** Where a path from a file's folder leads, if it is a path at all and names no other computer. */
    public static Optional<Path> beside(Path file, String path) {
        try {
            return Optional.of(file.resolveSibling(path.replace('\\', '/')).normalize())
                    .filter(named -> !FileNames.isOnAnotherShare(named, file));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** A name in a folder that nothing has yet. */
    public static Path unused(Path parent, String name) {
        Path folder = parent.resolve(name);
        for (int number = 2; Files.exists(folder); number++) {
            folder = parent.resolve(name + "-" + number);
        }
        return folder;
    }

    /** Writes all of some files into a folder, which is made if need be, or else none. */
    public static void fill(Path folder, Map<String, byte[]> files) throws IOException {
        FileBatch batch = new FileBatch();
        files.forEach((name, bytes) -> batch.addWithFolders(inAnyCase(folder, name), bytes));
        batch.write();
    }

    /** The file of that name, which may be there already in another case. */
    public static Path inAnyCase(Path folder, String name) {
        return folder.resolve(names(folder).stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElse(name));
    }

    /** Adds files, whose paths may lead into folders. It writes nothing if one is there already with other bytes. */
    public static void add(Path folder, Map<String, byte[]> files) throws IOException {
        FileBatch missing = new FileBatch();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path target = folder;
            for (String name : file.getKey().split("/", -1)) {
                target = inAnyCase(target, name);
            }
            if (!Files.exists(target)) {
                missing.addWithFolders(target, file.getValue());
            } else if (!OrdinaryFile.holds(target, file.getValue())) {
                throw new IOException("that would replace " + file.getKey() + ", so choose another folder");
            }
        }
        missing.write();
    }
}
