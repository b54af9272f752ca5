package installer.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The folder that runs where it lies, and that every package is made from. */
final class ApplicationImage {
    private ApplicationImage() {}

    static Path build(Platform platform, String version, Path parent) throws IOException, InterruptedException {
        List<String> options = new ArrayList<>(platform.identity(version));
        options.addAll(List.of(
                "--type",
                "app-image",
                "--dest",
                parent.toString(),
                "--input",
                Build.APP_FILES.toString(),
                "--runtime-image",
                RuntimeImage.FOLDER.toString(),
                "--module",
                RuntimeImage.MAIN));
        for (String option : StartCache.WINDOW.options("$APPDIR")) {
            options.addAll(List.of("--java-options", option));
        }
        if (platform == Platform.WINDOWS) {
            options.addAll(List.of("--add-launcher", "lamplight=" + writeConsoleProperties()));
        } else if (platform == Platform.MAC) {
            options.add("@installer/mac.txt");
            // A Mac takes the file types from the image, where the others take them from the package.
            options.addAll(NativePackage.FILE_TYPES);
        }
        Tools.runFromJdk("jpackage", options);

        Path image = parent.resolve(platform.programName + (platform == Platform.MAC ? ".app" : ""));
        if (platform == Platform.WINDOWS) {
            WindowsLaunchers.amend(image);
        } else if (platform == Platform.LINUX) {
            writeLinuxLauncher(image);
        }
        return image;
    }

    private static Path writeConsoleProperties() throws IOException {
        return Files.write(
                Build.WORK.resolve("console.properties"),
                List.of(
                        "win-console=true",
                        "java-options=" + String.join(" ", StartCache.COMMANDS.options("$APPDIR"))));
    }

    private static void writeLinuxLauncher(Path image) throws IOException {
        String script = Files.readString(Path.of("installer", "lamplight.sh"))
                .replace("COMMAND_OPTIONS", String.join(" ", StartCache.COMMANDS.options("\"$lib\"/app")))
                .replace("WINDOW_OPTIONS", String.join(" ", StartCache.WINDOW.options("\"$lib\"/app")))
                .replace("MAIN", RuntimeImage.MAIN);
        Files.writeString(image.resolve("bin/lamplight"), script);
        Files.deleteIfExists(image.resolve("lib/libapplauncher.so"));
    }
}
