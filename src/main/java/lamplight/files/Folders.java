package lamplight.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
    static List<Path> list(Path folder, String ending) {
        return names(folder).stream()
                .filter(name -> name.endsWith(ending))
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .toList();
    }

    /** A name in a folder that nothing has yet. */
    public static Path unused(Path parent, String name) {
        Path folder = parent.resolve(name);
        for (int number = 2; Files.exists(folder); number++) {
            folder = parent.resolve(name + "-" + number);
        }
        return folder;
    }

    /** Writes files into a folder, which is made if need be. One that is there in another case is replaced. */
    public static void fill(Path folder, Map<String, byte[]> files) throws IOException {
        Files.createDirectories(folder);
        List<String> present = names(folder);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            SafeWriter.write(
                    folder.resolve(present.stream()
                            .filter(file.getKey()::equalsIgnoreCase)
                            .findFirst()
                            .orElse(file.getKey())),
                    file.getValue());
        }
    }
}
