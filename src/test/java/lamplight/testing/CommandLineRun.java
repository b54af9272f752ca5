package lamplight.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Arrays;
import lamplight.Main;
import lamplight.cli.Cli;
import lamplight.cli.ResultStream;
import lamplight.cli.Terminal;
import lamplight.files.DataFolder;

/** The outcome of running the command line in this process. */
public record CommandLineRun(int status, String out, String err) {
    public static CommandLineRun of(String input, Object... arguments) {
        return in(new DataFolder(Path.of("target", "test-data")), input, arguments);
    }

    /** As if a person were at the terminal. */
    public static CommandLineRun typing(String input, Object... arguments) {
        return run(new DataFolder(Path.of("target", "test-data")), true, input, arguments);
    }

    public static CommandLineRun in(DataFolder data, String input, Object... arguments) {
        return run(data, false, input, arguments);
    }

    private static CommandLineRun run(DataFolder data, boolean isTyped, String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new BufferedReader(new StringReader(input)),
                new ResultStream(out),
                new PrintStream(err, true, UTF_8),
                isTyped);
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = new Cli(Main.languages(), terminal, data, files -> false).run(words);
        return new CommandLineRun(
                status,
                out.toString(UTF_8).replace("\r", ""),
                err.toString(UTF_8).replace("\r", ""));
    }
}
