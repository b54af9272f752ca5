package lamplight.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * The files that an unsaved rename has given new names, which the disk does not know yet.
 *
 * @param onDisk where each really is, by its new path
 */
public record MovedFiles(Map<Path, Path> onDisk) {
    public static final MovedFiles NONE = new MovedFiles(Map.of());

    /** These moves, and then some more, which are given by their old paths. */
    public MovedFiles then(Map<Path, Path> moves) {
        Map<Path, Path> all = new HashMap<>(onDisk);
        all.keySet().removeAll(moves.keySet());
        moves.forEach((from, to) -> all.put(to, locate(from)));
        all.entrySet().removeIf(move -> move.getKey().equals(move.getValue()));
        return new MovedFiles(all);
    }

    /** Where a file's bytes are. */
    public Path locate(Path file) {
        return onDisk.getOrDefault(file.normalize(), file);
    }

    /** Whether the file of that name has taken another, and none has taken its place. */
    public boolean isVacated(Path file) {
        return onDisk.containsValue(file.normalize()) && !onDisk.containsKey(file.normalize());
    }

    boolean concerns(Path file) {
        return onDisk.containsKey(file.normalize()) || isVacated(file);
    }

    public boolean exists(Path file) {
        return !isVacated(file) && OrdinaryFile.exists(locate(file));
    }
}
