package lamplight.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JOptionPane;
import lamplight.files.RecoveryStore;
import lamplight.testing.OwnProcess;
import lamplight.testing.TestScreen;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class RecoveryWindowTest extends WindowTestBase {
    private static final String GAME = "room hall \"hall\"\n";

    private Path file;

    @BeforeEach
    void closeTheWindow() throws Exception {
        file = Files.writeString(folder.resolve("g.sck"), GAME);
        stop();
    }

    private void leaveCopy(String id, String text, Duration age) throws IOException {
        Optional<String> base = Optional.of(RecoveryStore.fingerprint(GAME));
        new RecoveryStore(data())
                .write(new RecoveryStore.Copy(
                        id, "ScottKit", "g.sck", Optional.of(file), base, Optional.empty(), List.of(), text));
        Files.setLastModifiedTime(
                data().recovery().resolve(id + ".recovery"),
                FileTime.from(Instant.now().minus(age)));
    }

    private String defaultButton() {
        JOptionPane pane = dialog().target();
        return read(() -> String.valueOf(pane.getInitialValue()));
    }

    private Process launch() throws IOException {
        List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches("--add-.*|-Dcacio.*"))
                .collect(Collectors.toCollection(ArrayList::new));
        options.add("-Dscreen=" + (TestScreen.isVirtual() ? "virtual" : "real"));
        return OwnProcess.of(options, IdeProcess.class, data().root().toString(), file.toString())
                .start();
    }

    private void recoverBothTabs() {
        start();
        assertThat(answer("Recover") + answer("Recover")).contains("g.sck", "Untitled.gru");
        awaitTextOf("g.sck", IdeProcess.TYPED);
        awaitTextOf("Untitled.gru", IdeProcess.TYPED);
        assertThat(file).hasContent(GAME);
    }

    @Test
    void workIsOfferedBackAfterTheProcessIsKilled() throws Exception {
        Process process = launch();
        try {
            awaitOffThread(
                    "both safety copies", () -> new RecoveryStore(data()).all().size() == 2);
        } finally {
            process.destroyForcibly().waitFor();
        }

        recoverBothTabs();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no signal that asks a program to end")
    @Timeout(120)
    void aTerminationSignalLosesNoTyping() throws Exception {
        Process process = launch();
        try {
            assertThat(process.inputReader(UTF_8).lines().anyMatch(IdeProcess.READY::equals))
                    .isTrue();
        } finally {
            process.toHandle().destroy();
            process.waitFor();
        }

        recoverBothTabs();
    }

    @Test
    void aCopyThatWasPutOffIsNotTheDefaultOnceTheFileHasChanged() throws Exception {
        leaveCopy("a", GAME + "# old idea\n", Duration.ofDays(3));
        start();
        assertThat(defaultButton()).isEqualTo("Recover");
        assertThat(answer("Later")).contains("3 days ago", "has not changed since");
        stop();
        Files.writeString(file, GAME + "# newer work\n");

        start();

        assertThat(defaultButton()).isEqualTo("Later");
        assertThat(dialog().textBox("Difference").text()).contains("Line 2", "newer", "old");
        assertThat(answer("Open in a New Tab")).contains("3 days ago", "The file has changed since.");
        awaitTextOf("g (recovered).sck", "# old idea");
        assertThat(file).content(UTF_8).contains("# newer work");
    }

    @Test
    void twoCopiesOfOneFileAreToldApart() throws IOException {
        leaveCopy("a", GAME + "# first\n", Duration.ofDays(5));
        leaveCopy("b", GAME + "# second\n", Duration.ofHours(2));
        start();

        assertThat(dialog().textBox("Difference").text()).contains("# second");
        assertThat(answer("Later")).contains("2 hours ago", "copy 1 of 2");
        assertThat(defaultButton()).isEqualTo("Later");
        assertThat(answer("Discard")).contains("5 days ago", "copy 2 of 2");

        menu("Recover Unsaved Work…");
        assertThat(answer("Recover")).doesNotContain("copy 1");
        awaitTextOf("g.sck", "# second");
    }
}
