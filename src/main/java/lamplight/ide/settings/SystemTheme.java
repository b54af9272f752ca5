package lamplight.ide.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.formdev.flatlaf.util.SystemInfo;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import lamplight.ide.ui.Theme;

/** Asks the desktop whether it is dark. Java cannot, so this runs the system's own tools, and is for a background thread. */
public record SystemTheme(Function<List<String>, String> run) {
    private static final int PATIENCE_MILLISECONDS = 1000;

    public static Theme ask() {
        SystemTheme system = new SystemTheme(SystemTheme::outputOf);
        boolean isDark = SystemInfo.isWindows
                ? system.isDarkOnWindows()
                : SystemInfo.isMacOS ? system.isDarkOnMac() : system.isDarkOnLinux(System.getenv());
        return isDark ? Theme.DARK : Theme.LIGHT;
    }

    boolean isDarkOnWindows() {
        String key = "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Themes\\Personalize";
        return run.apply(List.of("reg", "query", key, "/v", "AppsUseLightTheme"))
                .strip()
                .endsWith("0x0");
    }

    boolean isDarkOnMac() {
        return saysDark(run.apply(List.of("defaults", "read", "-g", "AppleInterfaceStyle")));
    }

    /** The desktop portal, which GNOME and KDE have, answers 1 for dark, 2 for light, and 0 for no preference. */
    boolean isDarkOnLinux(Map<String, String> environment) {
        if (environment.containsKey("GTK_THEME")) {
            return saysDark(environment.get("GTK_THEME"));
        }
        String portal = run.apply(List.of(
                "gdbus",
                "call",
                "--session",
                "--dest=org.freedesktop.portal.Desktop",
                "--object-path=/org/freedesktop/portal/desktop",
                "--method=org.freedesktop.portal.Settings.Read",
                "org.freedesktop.appearance",
                "color-scheme"));
        if (portal.contains("uint32 1") || portal.contains("uint32 2")) {
            return portal.contains("uint32 1");
        }
        return Stream.of("color-scheme", "gtk-theme")
                .anyMatch(key -> saysDark(run.apply(List.of("gsettings", "get", "org.gnome.desktop.interface", key))));
    }

    private static boolean saysDark(String answer) {
        return answer.toLowerCase(Locale.ROOT).contains("dark");
    }

    /** A tool that is missing, fails or is slow says nothing. */
    private static String outputOf(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                boolean succeeded =
                        process.waitFor(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS) && process.exitValue() == 0;
                return succeeded ? new String(process.getInputStream().readAllBytes(), UTF_8) : "";
            } finally {
                process.destroy();
            }
        } catch (IOException e) {
            return "";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "";
        }
    }
}
