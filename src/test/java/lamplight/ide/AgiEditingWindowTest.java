package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import javax.swing.JPanel;
import lamplight.agi.format.Volumes;
import lamplight.files.Folders;
import lamplight.testing.AgiFolder;
import org.junit.jupiter.api.Test;

/** Changing an AGI game while it runs, and the other things that only its window does. */
class AgiEditingWindowTest extends WindowTestBase {
    private static final String ROOM = """
            %var presses 40
            %var button 27
            %message 1 "Press %v40 of the bell."
            %message 2 "Button %v27."
            if (init.log) { set.key(32, 0, 1); }
            if (controller(1)) { ++presses; print(1); }
            push.script();
            if (button > 0) { print(2); }
            """;

    private void runAndRingTwice() throws IOException {
        Files.writeString(folder.resolve("RM0.CG"), "if (current.room == 0) { new.room(1); }\ncall.f(current.room);\n");
        open("RM1.CG", ROOM);
        window.button("Run").click();
        awaitFocus("Game screen");
        awaitText("Game notice", "Use the arrows");
        press("SPACE");
        awaitWindow("Press 1");
        press("ENTER");
        awaitWindow("");
        press("SPACE");
        awaitWindow("Press 2");
    }

    private void awaitWindow(String words) {
        JPanel screen = window.panel("Game screen").target();
        await("a window with " + words, () -> {
            String shown = String.valueOf(screen.getAccessibleContext().getAccessibleDescription());
            return words.isEmpty() ? shown.isEmpty() : shown.contains(words);
        });
    }

    @Test
    void anEditReachesAPausedGameAndLeavesTheKeyboardInTheEditor() throws IOException {
        runAndRingTwice();
        window.toggleButton("Pause").click();

        replaceText("bell", "gong");

        awaitWindow("Press 2 of the gong.");
        awaitText("Play notice", "Your edits are in");
        awaitText("Game notice", "Paused");
        awaitFocus("Editor");
    }

    @Test
    void textThatCannotRunLeavesTheLastGoodGameMarked() throws IOException {
        runAndRingTwice();

        replaceText("++presses", "++preses");
        awaitText("Play notice", "Out of date. The text cannot run");
        window.button("Show error").click();
        awaitSelection("preses");
        replaceText("++preses", "presses += 5");

        awaitWindow("Press 6 of the bell.");
        awaitText("Play notice", "Your edits are in");
    }

    @Test
    void withoutReplayTheGameWaitsForRun() throws IOException {
        runAndRingTwice();
        menu("Replay as I Type");

        replaceText("bell", "gong");
        awaitText("Play notice", "Out of date. Replay as I Type is off.");
        awaitWindow("Press 2 of the bell.");
        window.button("Run").click();

        awaitWindow("Press 2 of the gong.");
        awaitFocus("Game screen");
    }

    @Test
    void restartPlaysTheNewestBuildFromItsStart() throws IOException {
        runAndRingTwice();
        menu("Replay as I Type");
        replaceText("set.key(32, 0, 1);", "print(1);");

        window.button("Restart").click();

        awaitWindow("Press 0 of the bell.");
        awaitText("Play notice", "as it stands in the editor");
    }

    @Test
    void aBuildThatThePlayCannotGoOnInIsExplained() throws IOException {
        runAndRingTwice();

        replaceText("set.key(32, 0, 1);", "presses = 9; draw.pic(presses);");

        awaitText("Play notice", "Out of date. There is no picture 9.");
        awaitWindow("Press 2 of the bell.");
    }

    @Test
    void aClickOnTheScreenReachesTheGame() throws IOException {
        runAndRingTwice();
        press("ENTER");
        awaitWindow("");

        window.panel("Game screen").rightClick();

        awaitWindow("Button 2.");
    }

    @Test
    void anExportAsksBeforeItReplacesAGame() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        Path volume = Files.writeString(out.resolve("vol.0"), "another game's");
        openAgiSample();

        menu("Export…");
        pick("Game folder");
        chooseFile(out);

        assertThat(answer("Cancel")).contains("already has VOL.0");
        assertThat(Folders.list(out, "")).containsExactly(volume);
        assertThat(volume).hasContent("another game's");
    }

    @Test
    void anExportWarnsOfWhatItLeavesOut() throws IOException {
        Map<String, byte[]> files = new TreeMap<>(
                Volumes.write(new AgiFolder().with("RM0.CG", "").build().resources()));
        files.put("PICDIR", AgiFolder.hex("400000"));
        Folders.fill(folder.resolve("game"), files);
        Path out = Files.createDirectory(folder.resolve("out"));
        open("play.CG", "%game \"game\"\n");

        menu("Export…");
        pick("Game folder");
        assertThat(dialog().textBox().text()).contains("Picture 0 is left out.");
        dialog().buttonWithText("Export Anyway").click();
        chooseFile(out);

        awaitText("Status message", "Exported");
        assertThat(out.resolve("PICDIR")).isEmptyFile();
    }
}
