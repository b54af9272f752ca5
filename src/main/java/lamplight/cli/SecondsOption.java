package lamplight.cli;

import java.time.Duration;
import picocli.CommandLine.Option;

/** The {@code --seconds} of the commands that search. */
final class SecondsOption {
    private static final int LONGEST = 1_000_000;

    @Option(names = "--seconds", paramLabel = "N", description = "How long to go on for. The default is 10.")
    private int seconds = 10;

    Duration allowed() throws Failure {
        if (seconds < 1 || seconds > LONGEST) {
            throw new Failure(Failure.BAD_USAGE, "--seconds must be from 1 to " + LONGEST + ".");
        }
        return Duration.ofSeconds(seconds);
    }
}
