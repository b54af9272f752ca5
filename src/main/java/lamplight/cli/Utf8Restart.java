package lamplight.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * In Linux's C locale, Java can name no file that has a letter outside ASCII, and no option changes that. So the program
 * runs its own command line again, in a locale that differs only in being UTF-8.
 */
public final class Utf8Restart {
    private static final String LOCALE = "C.UTF-8";

    /** Java could not pass those letters on either, so they travel as escapes, which a shell undoes. */
    private static final String UNESCAPE_AND_RUN = """
            for word; do
              shift
              case $word in *\\\\*) word=$(printf %b "$word") ;; esac
              set -- "$@" "$word"
            done
            exec "$@"
            """;

    private Utf8Restart() {}

    /** The other process's exit status, or nothing if this one is to do the work itself. */
    public static OptionalInt runIfNeeded() {
        if (!"ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))
                || LOCALE.equals(System.getenv("LC_ALL"))) {
            return OptionalInt.empty();
        }
        try {
            String line = Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1);
            // A shell's <(...) is open only in this process.
            return line.contains("/fd/") ? OptionalInt.empty() : OptionalInt.of(run(line));
        } catch (IOException e) {
            return OptionalInt.empty();
        }
    }

    /** Each word of the line ends in a zero byte. */
    private static int run(String line) throws IOException {
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", UNESCAPE_AND_RUN, "lamplight"));
        for (String word : line.substring(0, line.length() - 1).split("\0", -1)) {
            command.add(escape(word));
        }
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        builder.environment().put("LC_ALL", LOCALE);
        Process process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(process)));
        return process.onExit().join().exitValue();
    }

    private static void stop(Process process) {
        process.destroy();
        process.onExit().join();
    }

    private static String escape(String bytes) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < bytes.length(); i++) {
            char each = bytes.charAt(i);
            escaped.append(each < 0x80 && each != '\\' ? String.valueOf(each) : "\\0" + Integer.toOctalString(each));
        }
        return escaped.toString();
    }
}
