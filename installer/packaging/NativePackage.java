package installer.packaging;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** An installer, made from the application image. */
final class NativePackage {
    static final List<String> FILE_TYPES = Stream.of("scottkit", "gruescript", "agi")
            .flatMap(language -> Stream.of("--file-associations", "installer/" + language + ".properties"))
            .toList();

    private static final Path RESOURCES = Build.WORK.resolve("resources");
    private static final String LINK = "/usr/bin/lamplight";

    private NativePackage() {}

    static void build(Platform platform, String type, String version, Path image)
            throws IOException, InterruptedException {
        Files.createDirectories(RESOURCES);
        List<String> options = new ArrayList<>(platform.identity(version));
        options.addAll(List.of(
                "@installer/" + platform.name().toLowerCase(Locale.ROOT) + ".txt",
                "--type",
                type,
                "--app-image",
                image.toString(),
                "--dest",
                Build.OUTPUT.toString(),
                "--resource-dir",
                RESOURCES.toString(),
                "--license-file",
                "LICENSE"));
        if (platform == Platform.WINDOWS) {
            amend(
                    "main.wxs",
                    "main.wxs",
                    Map.of("</Feature>", Files.readString(Path.of("installer", "path.wxi")) + "</Feature>"));
        } else if (platform == Platform.LINUX) {
            writeLinuxResources();
        }
        if (platform != Platform.MAC) {
            options.addAll(FILE_TYPES);
        }
        Tools.runFromJdk("jpackage", options);
        if (platform == Platform.MAC) {
            // Both kinds of Mac would otherwise have a package of one name.
            String stem = platform.programName + "-" + version;
            String kind = System.getProperty("os.arch").equals("aarch64") ? "apple-silicon" : "intel";
            Files.move(Build.OUTPUT.resolve(stem + ".dmg"), Build.OUTPUT.resolve(stem + "-" + kind + ".dmg"));
        }
    }

    /** jpackage puts nothing on the PATH, so its own templates are given the lines that do. */
    private static void writeLinuxResources() throws IOException {
        Files.writeString(
                RESOURCES.resolve("lamplight.desktop"), Files.readString(Path.of("installer", "lamplight.desktop")));
        String install = "ln -sf /opt/lamplight/bin/lamplight " + LINK
                + "\nmkdir -p /usr/share/desktop-directories\nDESKTOP_COMMANDS_INSTALL";
        String remove = "rm -f " + LINK;
        amend("template.postinst", "postinst", Map.of("DESKTOP_COMMANDS_INSTALL", install));
        amend("template.prerm", "prerm", Map.of("DESKTOP_COMMANDS_UNINSTALL", remove + "\nDESKTOP_COMMANDS_UNINSTALL"));
        // The spec is told to compress as the .deb does. In an upgrade, the old package's removal runs after the
        // new one's installation.
        amend(
                "template.spec",
                "lamplight.spec",
                Map.of(
                        "Summary:",
                        "%define _binary_payload w7.xzdio\nSummary:",
                        "DESKTOP_COMMANDS_INSTALL",
                        install,
                        "%preun",
                        "%preun\n[ \"$1\" = 0 ] || exit 0\n" + remove));
    }

    private static void amend(String template, String name, Map<String, String> replacements) throws IOException {
        String text =
                Files.readString(Path.of(URI.create("jrt:/jdk.jpackage/jdk/jpackage/internal/resources/" + template)));
        for (Map.Entry<String, String> replacement : replacements.entrySet()) {
            if (!text.contains(replacement.getKey())) {
                throw new IOException("This JDK's " + template + " has no " + replacement.getKey());
            }
            text = text.replace(replacement.getKey(), replacement.getValue());
        }
        Files.writeString(RESOURCES.resolve(name), text);
    }
}
