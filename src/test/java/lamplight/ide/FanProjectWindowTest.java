package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javax.swing.JPanel;
import lamplight.testing.AgiSample;
import org.junit.jupiter.api.Test;

class FanProjectWindowTest extends WindowTestBase {
    private Path openCompiledGame() {
        Path game = AgiSample.compileInto(folder.resolve("game"));
        menu("Open an AGI Game's Folder…");
        chooseFile(game);
        awaitTab("logic0.txt");
        return game;
    }

    @Test
    void aCompiledGameOpensAsSourceAndOnlySavingWritesAFile() throws Exception {
        Path game = openCompiledGame();
        awaitText("Problem count", "No problems");
        assertThat(textOf("logic0.txt")).contains("call.v(currentRoom);");

        relaunch();
        awaitTab("logic0.txt");
        assertThat(game.resolve("src")).doesNotExist();
        caretAfter("// Logic 0");
        type(", now mine");
        menu("Save");

        awaitFile(game.resolve("src/logic0.txt"), "now mine");
        assertThat(game.resolve("src").toFile().list()).containsExactly("logic0.txt");
    }

    @Test
    void anEditToADecompiledRoomIsPartOfTheGameBeforeItIsSaved() {
        Path game = openCompiledGame();
        open(game.resolve("src/logic1.txt"));

        replaceText("print(\"Dusk is falling", "print(\"Dawn is breaking");
        window.button("Run").click();

        JPanel screen = window.panel("Game screen").target();
        await(
                "the new words",
                () -> String.valueOf(screen.getAccessibleContext().getAccessibleDescription())
                        .contains("Dawn is breaking"));
    }
}
