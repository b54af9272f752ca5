package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lamplight.Main;
import lamplight.testing.Games;
import lamplight.testing.OwnProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, disabledReason = "Only there does the locale decide how files are named")
class Utf8RestartTest {
    @TempDir
    Path folder;

    /** A shell makes the names, so that the tests' own locale does not matter. */
    private Process runInCLocale(String script) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("/bin/sh", "-c", "name=$(printf '\\320\\266 \\\\n'); " + script, "sh"));
        command.addAll(OwnProcess.of(List.of(), Main.class).command());
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C");
        return builder.start();
    }

    @Test
    void aFolderWithAnyNameIsReadAndTheStatusComesBack() throws Exception {
        Files.writeString(folder.resolve("a.sck"), "room hall \"hall\"\nexit up attic\n");

        Process process = runInCLocale(
                "mkdir \"$name\"; mv a.sck \"$name\"; \"$@\" check \"$name/a.sck\"; status=$?; rm -r \"$name\"; exit $status");

        assertThat(process.getInputStream().readAllBytes()).asString(UTF_8).startsWith("ж \\n/a.sck:2:9: error:");
        assertThat(process.waitFor()).isEqualTo(1);
    }

    @Test
    void inputReachesTheGame() throws Exception {
        Files.writeString(folder.resolve("a.sck"), Games.sample("starter.sck"));

        Process process = runInCLocale("echo inventory | \"$@\" play a.sck");

        assertThat(process.getInputStream().readAllBytes()).asString(UTF_8).contains("inventory", "carrying");
        assertThat(process.waitFor()).isZero();
    }
}
