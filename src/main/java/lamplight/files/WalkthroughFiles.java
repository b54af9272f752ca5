package lamplight.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.text.UnreadableException;

/** Finds a game's walkthroughs, which lie beside it as {@code GAME.NAME.walkthrough}. */
public final class WalkthroughFiles {
    public static final String EXTENSION = "walkthrough";

    private WalkthroughFiles() {}

    public static List<Path> of(Path game) throws UnreadableException {
        Pattern own = Pattern.compile(Pattern.quote(stemOf(game)) + "\\.[^.]+\\.(?i)" + EXTENSION);
        Path folder = requireNonNull(game.toAbsolutePath().getParent());
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(own.asMatchPredicate())
                    .sorted()
                    .map(game::resolveSibling)
                    .toList();
        } catch (IOException e) {
            throw new UnreadableException(folder + " cannot be read: " + FileFailures.reason(e) + ".", e);
        }
    }

    public static Path named(Path game, String name) {
        return game.resolveSibling(stemOf(game) + "." + name + "." + EXTENSION);
    }

    /** A file for a new walkthrough, with a number after its name if that is taken. */
    public static Path unused(Path game, String name) {
        String safe = name.replaceAll("(?U)[^\\w-]+", "-");
        Path file = named(game, safe);
        for (int number = 2; Files.exists(file); number++) {
            file = named(game, safe + "-" + number);
        }
        return file;
    }

    public static String nameOf(Path walkthrough) {
        String stem = stemOf(walkthrough);
        return stem.substring(stem.lastIndexOf('.') + 1);
    }

    private static String stemOf(Path file) {
        return TextFiles.originOf(file).stem();
    }
}
