package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.desktop.QuitResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A Mac asks each program to quit before it logs out, and calls that off if one refuses. */
class QuitRequestWindowTest extends WindowTestBase {
    private final List<String> answers = new CopyOnWriteArrayList<>();
    private Path file;

    @BeforeEach
    void editAGame() throws IOException {
        file = open(
                Files.writeString(Files.createDirectory(folder.resolve("stick")).resolve("g.sck"), "room a"));
        replaceText("a", "hall");
    }

    private void requestQuit() {
        SwingUtilities.invokeLater(() -> ide.answerQuitRequest(new QuitResponse() {
            @Override
            public void performQuit() {
                answers.add("quit");
            }

            @Override
            public void cancelQuit() {
                answers.add("cancel");
            }
        }));
    }

    private void awaitOnlyAnswer(String expected) {
        awaitOffThread("an answer", () -> !answers.isEmpty());
        assertThat(answers).containsExactly(expected);
    }

    @Test
    void itAgreesOnceEverythingIsStored() {
        requestQuit();
        answer("Save");

        awaitOnlyAnswer("quit");
        assertThat(file).hasContent("room hall");
        assertThat(data().tabs()).content().contains("g.sck");
    }

    @Test
    void itRefusesIfTheAuthorCancels() {
        requestQuit();
        answer("Cancel");

        awaitOnlyAnswer("cancel");
        editor().requireText("room hall");
    }

    @Test
    void itRefusesIfASaveFails() throws IOException {
        Files.move(file.getParent(), folder.resolve("unplugged"));

        requestQuit();
        answer("Save");
        answer("OK");

        awaitOnlyAnswer("cancel");
        editor().requireText("room hall");
    }
}
