package lamplight.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code -o} of the commands that otherwise write to standard output. */
final class OutputOption {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Where to write it, instead of standard output.")
    private @Nullable Path file;

    @Nullable
    Path file() {
        return file;
    }
}
