package installer.packaging;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A trimmed Java runtime with Lamplight linked in as a module. Were Lamplight a jar beside it, Java would refuse the
 * start caches once that jar's time had changed, as it does when a zip or an MSI is unpacked in another time zone.
 */
final class RuntimeImage {
    static final Path FOLDER = Build.WORK.resolve("runtime");
    static final Path JAVA = FOLDER.resolve("bin/java");
    static final String MAIN = "lamplight/lamplight.Main";

    private RuntimeImage() {}

    static void build(String version) throws IOException, InterruptedException {
        Path module = Files.copy(Build.JAR, Build.WORK.resolve("lamplight.jar"));
        Path classes = Build.WORK.resolve("module");
        List<String> compiling = new ArrayList<>(List.of(
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-Xlint:-classfile",
                "--module-version",
                version,
                "--patch-module",
                "lamplight=" + module,
                "-d",
                classes.toString()));
        compiling.add(Files.copy(Path.of("installer", "module-info.txt"), Build.WORK.resolve("module-info.java"))
                .toString());
        Folders.walk(Path.of("installer", "tasks")).stream()
                .skip(1)
                .map(Path::toString)
                .forEach(compiling::add);
        Tools.runFromJdk("javac", compiling);
        addTo(module, classes);
        Tools.runFromJdk(
                "jlink",
                List.of(
                        "--module-path",
                        module.toString(),
                        "--add-modules",
                        "lamplight",
                        "--strip-java-debug-attributes",
                        "--no-header-files",
                        "--no-man-pages",
                        "--output",
                        FOLDER.toString()));
    }

    private static void addTo(Path jar, Path classes) throws IOException {
        try (FileSystem inside = FileSystems.newFileSystem(jar)) {
            for (Path file : Folders.walk(classes)) {
                Path copy = inside.getPath("/", classes.relativize(file).toString());
                if (Files.notExists(copy)) {
                    Files.copy(file, copy);
                }
            }
        }
    }

    /** Java's arguments for running one of the module's classes. */
    static List<String> launching(String className, String... arguments) {
        return Stream.concat(Stream.of("--module", "lamplight/" + className), Stream.of(arguments))
                .toList();
    }
}
