package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;

class AgiWindowTest extends WindowTestBase {

    private void dismiss(String words) {
        JPanel screen = window.panel("Game screen").target();
        Supplier<String> shown =
                () -> String.valueOf(screen.getAccessibleContext().getAccessibleDescription());
        await("a window with " + words, () -> shown.get().contains(words));
        press("ENTER");
        await("the window to close", () -> shown.get().isEmpty());
    }

    @Test
    void aGameIsPlayedFromTheKeyboard() throws IOException {
        openAgiSample();
        awaitText("Problem count", "No problems");
        window.button("Run").click();
        awaitFocus("Game screen");

        dismiss("Dusk is falling");
        type("light lamp\n");

        dismiss("Go and stand by the lamp post.");
    }

    @Test
    void aMistakeInAnIncludedFileShowsBeforeItIsSaved() throws IOException {
        Path room = openAgiSample();
        open(room.resolveSibling("defines.txt"));

        caretAfter("lampLit");
        type("x");

        awaitRow("Problem list", "logic1.txt");
    }

    @Test
    void aRunawayLogicIsStoppedAndItsLineShown() throws IOException {
        open("RM0.CG", ":again\ngoto again;\n");
        awaitText("Problem count", "No problems");

        window.button("Run").click();

        awaitText("Game notice", "its scan never ends");
        window.button("Show line").click();
        awaitSelection("goto");
    }

    private static long threadsOfAgi() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("lamplight-agi"))
                .count();
    }

    @Test
    void closingAGamesLastTabStopsIt() throws IOException {
        Path room = openAgiSample();
        open(room.resolveSibling("logic2.txt"));
        window.button("Run").click();
        awaitText("Game notice", "Use the arrows");

        menu("Close Tab");
        awaitTab(room.getFileName().toString());
        eventually(() -> assertThat(isShowing("Game screen")).isTrue());
        assertThat(threadsOfAgi()).isPositive();
        menu("Close Tab");

        awaitOffThread("its thread to end", () -> threadsOfAgi() == 0);
    }

    @Test
    void aPlayComesBackAfterARestartAndAfterARelaunch() throws Exception {
        openAgiSample();
        menu("Show State");
        window.button("Run").click();
        awaitFocus("Game screen");
        dismiss("Dusk is falling");
        window.button("Fetch").click();
        pick("Glass jar");
        awaitRow("Facts", "Glass jar carried");

        window.button("Restart").click();
        awaitOffThread("a new play", () -> rows("Facts").stream().noneMatch(row -> row.contains("Glass jar carried")));
        window.button("Recent Plays…").click();
        pick("");
        awaitRow("Facts", "Glass jar carried");

        relaunch();
        awaitText("Game notice", "Paused");
        menu("Show State");
        awaitRow("Facts", "Glass jar carried");
    }
}
