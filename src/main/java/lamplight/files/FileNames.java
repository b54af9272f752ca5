package lamplight.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What a path means where letter case may not count, and where a path can name another computer. */
final class FileNames {
    /** Windows keeps these for devices, whatever their extension. */
    private static final Pattern DEVICE = Pattern.compile("CON|PRN|AUX|NUL|(COM|LPT)[0-9]", Pattern.CASE_INSENSITIVE);

    private FileNames() {}

    static boolean isDevice(String stem) {
        return DEVICE.matcher(stem).matches();
    }

    /** The one path that all of a file's names lead to. A file that cannot be reached has only the name it is given. */
    static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** A path in the letter case of its real one. It stays relative if it was, and keeps the names of its links. */
    static Path inCaseOf(Path real, Path file) {
        Path folder = file.getParent();
        Path realFolder = real.getParent();
        String name = String.valueOf(real.getFileName());
        if (realFolder == null || !name.equalsIgnoreCase(String.valueOf(file.getFileName()))) {
            return file;
        }
        Path corrected = (folder == null
                ? file.resolveSibling(name)
                : inCaseOf(realFolder, folder).resolve(name));
        // Where case counts, a link may differ from its file in nothing else.
        return corrected.toString().equals(file.toString()) || real(corrected).equals(real) ? corrected : file;
    }

    /** Merely looking at such a file makes Windows sign in to that computer as the user. */
    static boolean isOnAnotherShare(Path file, Path from) {
        Path root = file.getRoot();
        return root != null
                && root.toString().startsWith("\\\\")
                && !root.equals(from.toAbsolutePath().getRoot());
    }
}
