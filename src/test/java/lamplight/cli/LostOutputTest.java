package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lamplight.Main;
import lamplight.files.DataFolder;
import lamplight.testing.CommandLineRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command succeeds when its standard output cannot be written. */
class LostOutputTest {
    private static final int COMMANDS = 100;

    private final BufferedReader in = new BufferedReader(new StringReader("look\n".repeat(COMMANDS)));
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @BeforeEach
    void writeGames() throws IOException {
        Path source = Files.writeString(folder.resolve("a.sck"), "room hall \"hall\"\n");
        Files.writeString(folder.resolve("b.gru"), "game B\nroom hall You're in a hall.\ntags start\n");
        Files.writeString(folder.resolve("bad.sck"), "start nowhere\n");
        CommandLineRun.of("", "compile", source, "-o", folder.resolve("a.sao"));
    }

    private int run(String commandLine, String failure) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                throw new IOException(failure);
            }
        };
        Terminal terminal = new Terminal(
                in, new ResultStream(new BufferedOutputStream(failing)), new PrintStream(err, true, UTF_8), false);
        String[] words = Stream.of(commandLine.split(" "))
                .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        return new Cli(Main.languages(), terminal, new DataFolder(folder.resolve("data")), files -> false).run(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check bad.sck",
                "compile a.sck",
                "decompile a.sao",
                "map a.sck",
                "map a.sck --json",
                "prose a.sck",
                "test a.sck",
                "play a.sck",
                "explore b.gru --json",
                "plot b.gru",
                "--help",
                "export --help",
                "--version"
            })
    void aFullDiskIsReported(String commandLine) {
        assertThat(run(commandLine, "No space left on device")).isEqualTo(2);
        assertThat(err.toString(UTF_8).lines())
                .last()
                .isEqualTo("lamplight: Standard output cannot be written: the disk is full.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"play a.sck", "play b.gru", "play b.gru --json"})
    void aClosedPipeEndsAPlayQuietly(String commandLine) {
        assertThat(run(commandLine, "Broken pipe")).isEqualTo(2);
        assertThat(err.toString(UTF_8)).isEmpty();
        assertThat(in.lines()).hasSize(COMMANDS);
    }
}
