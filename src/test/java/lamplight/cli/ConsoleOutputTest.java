package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleOutputTest {
    private static String shownIn(String codePage, String text) {
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(new ConsoleOutput(console, Charset.forName(codePage)), true, UTF_8);
        out.print(text);
        out.flush();
        return console.toString(Charset.forName(codePage));
    }

    @Test
    void aConsoleGetsItsOwnCodePageAndPlainMarksForThoseThatItLacks() {
        assertThat(shownIn("cp866", "“Дверь” — заперта…")).isEqualTo("\"Дверь\" -- заперта...");
        assertThat(shownIn("cp1252", "“café”")).isEqualTo("“café”");
    }

    @Test
    void noCharacterOfALongTextIsCutInTwo() {
        String text = "a" + "ж".repeat(20_000);

        assertThat(shownIn("cp866", text)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "Windows 10, sun.stdout.encoding, cp866, IBM866",
        "Windows 11, stdout.encoding, ms932, windows-31j",
        "Windows 11, stdout.encoding, Cp1252, ",
        "Windows 11, stdout.encoding, cp65001, ",
        "Windows 11, stderr.encoding, cp866, ",
        "Linux, stdout.encoding, cp866, "
    })
    void onlyAWindowsConsoleHasACodePage(String system, String property, String value, String expected) {
        Properties properties = new Properties();
        properties.setProperty("os.name", system);
        properties.setProperty(property, value);

        assertThat(ConsoleOutput.codePageOf("stdout", properties).map(Charset::name))
                .isEqualTo(Optional.ofNullable(expected));
    }
}
