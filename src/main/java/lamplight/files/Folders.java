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
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /** Where a path from a file's folder leads, if it is a path at all. */
    public static Optional<Path> beside(Path file, String path) {
        try {
            return Optional.of(file.resolveSibling(path.replace('\\', '/')).normalize());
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

    /** Writes files into a folder, which is made if need be. */
    public static void fill(Path folder, Map<String, byte[]> files) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            SafeWriter.write(inAnyCase(folder, file.getKey()), file.getValue());
        }
    }

    /** The file of that name, which may be there already in another case. */
    public static Path inAnyCase(Path folder, String name) {
        return folder.resolve(names(folder).stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElse(name));
    }
}
