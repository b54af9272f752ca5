package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.playtest.Timeline;

/**
 * The streams that the command line works with.
 *
 * @param interactive whether a person is typing, as opposed to input being piped
 */
public record Terminal(BufferedReader in, PrintStream out, PrintStream err, boolean interactive) {
    static final int WIDTH = 79;

    @SuppressWarnings("SystemConsoleNull") // On Java 17, a console exists only when there is a terminal.
    public static Terminal standard() {
        return new Terminal(
                new BufferedReader(new InputStreamReader(System.in, UTF_8)),
                new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, UTF_8),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                System.console() != null);
    }

    /** Waits for a line. When input is piped, the line is echoed, so that the output reads as a transcript. */
    Optional<String> ask(String prompt) throws IOException {
        out.print(prompt);
        Optional<String> line = readLine();
        if (line.isEmpty() || !interactive) {
            out.print(line.orElse("") + "\n");
        }
        return line;
    }

    /** Sends what a turn logged, and its faults, to standard error. */
    void report(Timeline timeline) {
        out.flush();
        Stream.concat(timeline.turn().logs().stream(), timeline.scene().faults().stream())
                .forEach(log -> err.println(log.describe()));
    }

    Optional<String> readLine() throws IOException {
        out.flush();
        return Optional.ofNullable(in.readLine()).map(line -> line.replace("\uFEFF", ""));
    }
}
