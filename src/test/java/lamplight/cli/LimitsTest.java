package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lamplight.Main;
import lamplight.testing.OwnProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each hopeless input ends, in a small heap, with a message that names its place. */
@Timeout(120)
class LimitsTest {
    @TempDir
    Path folder;

    private String run(String command, String name, String content) throws Exception {
        Path file = Files.writeString(folder.resolve(name), content);
        Process process = OwnProcess.of(List.of("-Xmx256m"), Main.class, command, file.toString())
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        assertThat(output).doesNotContain("\tat ", "not enough memory");
        return output;
    }

    @Test
    void anOversizedSource() throws Exception {
        assertThat(run("check", "big.gru", "#".repeat(21 << 20))).contains("big.gru is larger than 20 MB");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            check | binary.sck | PK\0\1\2\0\0x\3                                                   | binary.sck is not a text file
            check | cycle.sck  | include "cycle.sck"                                               | cycle.sck:1:10: error: cycle.sck would include itself
            check | short.dat  | 0 1 1 1 1 5 1 0 3 -1 1 1 / 150 0                                  | short.dat:2
            check | absurd.dat | 0 2000000000 2000000000 1 1 5 1 0 3 -1 1 1                        | absurd.dat:1
            play  | deep.gru   | game T / run down / room a / proc down / run down                 | deep.gru:5:1: fault: Procedures
            play  | loop.gru   | game T / all numbers 1 99999999999 / add x 1 / room a             | fault: This turn was stopped
            play  | braces.gru | game T / write x {$x}{$x} / say {$x} / room a                     | braces.gru:3:1: fault: The braces
            play  | spin.gru   | game T / js while (true) try {} finally {} / room a               | spin.gru:2:1: fault: The script failed
            play  | grow.gru   | game T / js var a = ['x']; while (true) a = a.concat(a) / room a  | grow.gru:2:1: fault: The script failed
            """)
    void aHopelessFile(String command, String name, String content, String message) throws Exception {
        assertThat(run(command, name, content.replace(" / ", "\n"))).contains(name, message);
    }
}
