package lamplight.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lamplight.language.Language;
import lamplight.language.Languages;
import lamplight.text.Origin;
import lamplight.text.Wording;

/** Keeps an output from being given a name that says it is something else. */
public final class OutputNames {
    /** The end of "game-1.2" is no extension. */
    private static final Pattern EXTENSION = Pattern.compile("(?=.*[a-z])[a-z0-9]{1,7}");

    /** Pages, archives, pictures and the story files of other systems. */
    private static final Pattern OF_OTHER_THINGS = Pattern.compile("html?|zip|png|svg|z[1-8]|ulx|[zg]?blorb|gam|t3");

    private OutputNames() {}

    /** Why a file cannot have its name, given the extensions of all that could be written. A device may have any. */
    public static Optional<String> objectionToFile(Path file, List<String> extensions) {
        if (extensions.contains(TextFiles.originOf(file).extension()) || isDevice(file)) {
            return Optional.empty();
        }
        List<String> endings =
                extensions.stream().map(extension -> "." + extension).toList();
        return Optional.of(file + " was not written. End its name in " + Wording.list(endings, "or") + ".");
    }

    /** A compiled game or resource goes by many names, so only one that is known to mean something else is refused. */
    public static Optional<String> objectionToCompiled(Path file, Languages languages) {
        Origin name = TextFiles.originOf(file);
        return misleading(
                file,
                OF_OTHER_THINGS.matcher(name.extension()).matches()
                        || (!Files.exists(file)
                                && languages.all().stream().anyMatch(language -> language.claims(name))));
    }

    /** The same for a source, which is known by its content if its name says nothing. */
    public static Optional<String> objectionToSource(Path file, Language own, Languages languages) {
        Origin name = TextFiles.originOf(file);
        return misleading(
                file,
                OF_OTHER_THINGS.matcher(name.extension()).matches()
                        || languages
                                .byExtension(name)
                                .filter(kind ->
                                        kind.published() || !kind.language().equals(own))
                                .isPresent());
    }

    private static Optional<String> misleading(Path file, boolean isSo) {
        return Optional.of(file + " was not written, because that is the name of another kind of file.")
                .filter(objection -> isSo);
    }

    /** Why a folder cannot be made with its name. */
    public static Optional<String> objectionToFolder(Path folder) {
        String extension = TextFiles.originOf(folder).extension();
        if (Files.isDirectory(folder) || !EXTENSION.matcher(extension).matches()) {
            return Optional.empty();
        }
        return Optional.of(folder + " was not written. This game is exported only as a folder, so give a name without ."
                + extension + ".");
    }

    /** Pipes count, and so does {@code /dev/stdout}, which is a link to an ordinary file when output is sent to one. */
    public static boolean isDevice(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        boolean isStream = (whole.startsWith("/dev") || whole.startsWith("/proc"))
                && Files.isSymbolicLink(whole)
                && TextFiles.originOf(whole).extension().isEmpty();
        boolean isOfWindows = file.getFileSystem().getSeparator().equals("\\") && FileNames.isDevice(file.toString());
        return isStream
                || isOfWindows
                || (Files.exists(file) && !Files.isDirectory(file) && !OrdinaryFile.exists(file));
    }
}
