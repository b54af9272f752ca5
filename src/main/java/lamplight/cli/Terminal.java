package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.playtest.Timeline;

/**
 * The streams that the command line works with.
 *
 * @param interactive whether a person is typing, as opposed to input being piped
 */
public record Terminal(BufferedReader in, ResultStream out, PrintStream err, boolean interactive) {
    static final int WIDTH = 79;

    /** Files and pipes hold UTF-8. Only a Windows console gets another encoding. */
    public static Terminal standard() {
        boolean interactive = isInteractive();
        // System.in asks how much is waiting, which a pipe under Wine cannot say.
        InputStream in = new FileInputStream(FileDescriptor.in);
        Optional<Charset> outPage = ConsoleOutput.codePageOf("stdout", System.getProperties());
        Optional<Charset> errPage = ConsoleOutput.codePageOf("stderr", System.getProperties());
        return new Terminal(
                new BufferedReader(new InputStreamReader(in, interactive ? outPage.orElse(UTF_8) : UTF_8)),
                new ResultStream(open(FileDescriptor.out, outPage)),
                new PrintStream(open(FileDescriptor.err, errPage), true, UTF_8),
                interactive);
    }

    private static OutputStream open(FileDescriptor stream, Optional<Charset> codePage) {
        OutputStream bytes = new FileOutputStream(stream);
        return codePage.isPresent() ? new ConsoleOutput(bytes, codePage.get()) : new BufferedOutputStream(bytes);
    }

    /** Java 22 to 24 have a console even when input is piped, and a method that says so. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isInteractive() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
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

    /** The input ends once nobody can read the answers, so that a play does not go on unseen. */
    Optional<String> readLine() throws IOException {
        if (out.failure().isPresent()) {
            return Optional.empty();
        }
        return Optional.ofNullable(in.readLine()).map(line -> line.replace("\uFEFF", ""));
    }
}
