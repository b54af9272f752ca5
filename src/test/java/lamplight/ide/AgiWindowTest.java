package lamplight.ide;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import javax.swing.JPanel;
import lamplight.files.Sample;
import org.junit.jupiter.api.Test;

class AgiWindowTest extends WindowTestBase {
    private Path openSample() throws IOException {
        return open(Sample.all().stream()
                .filter(sample -> sample.file().endsWith(".CG"))
                .findFirst()
                .orElseThrow()
                .copyInto(folder));
    }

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
        openSample();
        awaitText("Problem count", "No problems");
        window.button("Run").click();
        awaitFocus("Game screen");

        dismiss("Dusk is falling");
        type("light lamp\n");

        dismiss("Go and stand by the lamp post.");
    }

    @Test
    void aMistakeInAnIncludedFileShowsBeforeItIsSaved() throws IOException {
        Path room = openSample();
        open(room.resolveSibling("GAMEDEFS.H"));

        caretAfter("lamp.lit");
        type("x");

        awaitRow("Problem list", "RM1.CG");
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
}
