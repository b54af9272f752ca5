package lamplight.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** A game's walkthroughs, which lie beside it as {@code GAME.NAME.walkthrough}. */
public final class WalkthroughFiles {
    public static final String EXTENSION = "walkthrough";

    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[.\\\\/:*?\"<>|\\p{Cntrl}]");
    private static final int LONGEST_NAME = 60;

    private WalkthroughFiles() {}

    public static List<Path> of(Path game) throws UnreadableException {
        Path folder = requireNonNull(game.toAbsolutePath().getParent());
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> isOf(game, file))
                    .map(file -> game.resolveSibling(file.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UnreadableException(folder + " cannot be read: " + FileFailures.reason(e) + ".", e);
        }
    }

    /** Whether a file's name makes it one of a game's, if it lies beside the game. */
    public static boolean isOf(Path game, Path file) {
        return isWalkthrough(file)
                && stemOf(file).equals(stemOf(game) + "." + nameOf(file))
                && !nameOf(file).isEmpty();
    }

    public static boolean isWalkthrough(Path file) {
        return TextFiles.originOf(file).extension().equals(EXTENSION);
    }

    public static Path named(Path game, String name) {
        return game.resolveSibling(stemOf(game) + "." + name + "." + EXTENSION);
    }

    /** A name like the one wanted, with a number after it if that is taken. */
    public static String unusedName(String wanted, List<Path> existing) {
        String safe = wanted.replaceAll("(?U)[^\\w-]+", "-");
        String name = safe;
        for (int number = 2; isTaken(name, existing); number++) {
            name = safe + "-" + number;
        }
        return name;
    }

    /** Why a walkthrough cannot have a name, if it cannot. */
    public static Optional<String> objectionToName(String name, List<Path> existing) {
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            return Optional.of("Type a name of up to " + LONGEST_NAME + " characters.");
        }
        Matcher forbidden = NOT_IN_A_NAME.matcher(name);
        if (forbidden.find()) {
            return Optional.of("A name cannot hold " + Wording.quote(forbidden.group()) + ".");
        }
        return isTaken(name, existing)
                ? Optional.of("There is already a walkthrough with that name.")
                : Optional.empty();
    }

    /** Case does not tell files apart on every system. */
    private static boolean isTaken(String name, List<Path> existing) {
        return existing.stream().anyMatch(file -> nameOf(file).equalsIgnoreCase(name));
    }

    public static String nameOf(Path walkthrough) {
        String stem = stemOf(walkthrough);
        return stem.substring(stem.lastIndexOf('.') + 1);
    }

    private static String stemOf(Path file) {
        return TextFiles.originOf(file).stem();
    }
}
