package installer.packaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Mends what jpackage has no option for, in a Windows image. */
final class WindowsLaunchers {
    private static final String SETTINGS_END = "</asmv3:windowsSettings>";
    private static final String UTF_8_SETTING =
            "<activeCodePage xmlns=\"http://schemas.microsoft.com/SMI/2019/WindowsSettings\">UTF-8</activeCodePage>";

    /** The claims to suit Windows Vista and 7, which the runtime has left behind. They make room for the setting. */
    private static final Pattern OLD_SYSTEMS =
            Pattern.compile("<supportedOS Id=\"\\{(e2011457|35138b9a)[-0-9a-f]+}\"( ?/>|></supportedOS>)");

    private WindowsLaunchers() {}

    static void amend(Path image) throws IOException {
        for (String name : List.of(Platform.WINDOWS.programName, "lamplight")) {
            Path launcher = image.resolve(name + ".exe");
            String amended = withUtf8Arguments(Files.readString(launcher, ISO_8859_1));
            Files.setAttribute(launcher, "dos:readonly", false);
            Files.writeString(launcher, amended, ISO_8859_1);
        }
        Path record = image.resolve("app/.jpackage.xml");
        Files.writeString(record, withoutAddedLaunchers(Files.readString(record)));
    }

    /**
     * Java's arguments pass through the process's code page, which a program's manifest can make UTF-8. The manifest
     * keeps its length, so that nothing else in the file moves.
     */
    static String withUtf8Arguments(String program) throws IOException {
        int start = program.indexOf("<assembly ");
        int end = program.indexOf("</assembly>", start);
        String manifest = start < 0 || end < 0 ? "" : program.substring(start, end);
        String amended =
                OLD_SYSTEMS.matcher(manifest).replaceAll("").replace(SETTINGS_END, UTF_8_SETTING + SETTINGS_END);
        if (!amended.contains(UTF_8_SETTING) || amended.length() > manifest.length()) {
            throw new IOException("This JDK's launcher has no place in its manifest for the code page");
        }
        return program.substring(0, start)
                + amended
                + " ".repeat(manifest.length() - amended.length())
                + program.substring(end);
    }

    /** Each launcher that the image's record lists gets a Start menu entry, which is of no use to the console's. */
    static String withoutAddedLaunchers(String record) {
        return record.replaceAll("(?s)<add-launcher[^>]*/>|<add-launcher.*?</add-launcher>", "");
    }
}
