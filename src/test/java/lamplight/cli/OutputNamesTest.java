package lamplight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lamplight.testing.CommandLineRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An output is never given a name that says it is something else. */
class OutputNamesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            export samples/starter.sck     | g.z5  | .html, .htm, .zip, .sao, .saga or .dat
            export samples/starter.sck     | g     | .html, .htm, .zip, .sao, .saga or .dat
            export samples/starter.gru     | g.sao | .html, .htm or .zip
            export samples/lamplighter     | g.zip | only as a folder
            export samples/lamplighter     | g.z5  | only as a folder
            prose samples/starter.gru      | g.txt | .html or .htm
            map samples/starter.gru        | g.pdf | .svg or .png
            map --json samples/starter.gru | g.pdf | .json, .svg or .png
            """)
    void anotherEndingIsRefusedAndTheRightOnesAreNamed(String command, String name, String advice) {
        CommandLineRun run = run(command, folder.resolve(name));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(advice);
        assertThat(folder).isEmptyDirectory();
    }

    private static CommandLineRun run(String command, Path output) {
        return CommandLineRun.of(
                "",
                Stream.concat(Stream.of(command.split(" ")), Stream.of("-o", output))
                        .toArray());
    }

    @Test
    void aFolderMayHaveAVersionInItsNameOrBeThereAlready() throws IOException {
        for (Path output : List.of(folder.resolve("game-1.2"), Files.createDirectory(folder.resolve("my.game")))) {
            assertThat(run("export samples/lamplighter", output).out()).contains("  logic1.txt\n", "  PIC.1.png\n");
            assertThat(output.resolve("VOL.0")).exists();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"export", "prose", "map", "map --json"})
    @DisabledOnOs(OS.WINDOWS)
    void aDeviceNeedsNoEndingAndNothingElseIsPrintedWhereItMayLead(String command) {
        CommandLineRun run = run(command + " samples/starter.gru", Path.of("/dev/null"));

        assertThat(run.status()).isZero();
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "compile, game.z5",
        "compile, game.html",
        "compile, logic9.txt",
        "decompile, game.gru",
        "decompile, game.sao"
    })
    void aCompiledGameOrASourceIsNotNamedAsSomethingElse(String command, String name) {
        Path compiled = folder.resolve("any name.bin");
        assertThat(CommandLineRun.of("", "compile", "samples/starter.sck", "-o", compiled)
                        .status())
                .isZero();

        CommandLineRun run = CommandLineRun.of(
                "", command, command.equals("compile") ? "samples/starter.sck" : compiled, "-o", folder.resolve(name));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("another kind of file");
        assertThat(folder.resolve(name)).doesNotExist();
    }
}
