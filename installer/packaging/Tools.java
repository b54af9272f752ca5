package installer.packaging;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs other programs. */
final class Tools {
    private Tools() {}

    static void runFromJdk(String tool, List<String> arguments) throws IOException, InterruptedException {
        run(Path.of(System.getProperty("java.home"), "bin", tool), arguments);
    }

    static void run(Path tool, List<String> arguments) throws IOException, InterruptedException {
        run(tool, arguments, Map.of());
    }

    static void run(Path tool, List<String> arguments, Map<String, String> environment)
            throws IOException, InterruptedException {
        List<String> command =
                Stream.concat(Stream.of(tool.toString()), arguments.stream()).toList();
        ProcessBuilder process = new ProcessBuilder(command).inheritIO();
        process.environment().putAll(environment);
        if (process.start().waitFor() != 0) {
            throw new IOException("This failed: " + String.join(" ", command));
        }
    }
}
