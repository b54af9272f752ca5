package lamplight.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lamplight.testing.CommandLineRun;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;

class ScottKitWindowTest extends WindowTestBase {
    @Test
    void anAuthorMakesAMistakeMendsItAndWinsTheGame() throws IOException {
        open("starter.sck", Games.sample("starter.sck"));
        caretAfter("exit east study");
        type("x");
        awaitRow("Problem list", "There is no room \"studyx\". Did you mean \"study\"?");

        caretAfter("start");
        window.button("Run").click();
        awaitSelection("studyx");
        type("study");
        awaitText("Problem count", "No problems");

        run();
        command("n", "get key", "e", "open chest");
        awaitText("Room", "Open chest, *Glowing ruby*");
        command("get ruby", "w", "s", "drop ruby", "score");
        awaitText("Transcript", "Well done.");
        awaitShowing("Play again");
    }

    @Test
    void aProblemsRowLeadsToItsPlace() throws IOException {
        open("bad.sck", "room a \"a\"\n\n  exit north nowher\n");
        awaitRow("Problem list", "line 3");
        window.list("Problem list").clickItem(0);
        awaitSelection("nowher");
    }

    @Test
    void pauseClearSaveAndRestoreWork() throws IOException {
        open("game.sck", """
                room a "attic" item key "key" called key
                room b "brief vision"
                action dream: print "Before." goto b pause clear goto a print "After."
                action save: save_game
                """);
        run();
        command("dream");
        awaitText("Room", "brief vision");
        assertThat(window.textBox("Transcript").text()).contains("Before.").doesNotContain("After.");
        command("");
        awaitText("Room", "attic");
        assertThat(window.textBox("Transcript").text().strip()).isEqualTo("After.");

        command("save");
        chooseFile(folder.resolve("one.sav"));
        awaitText("Status message", "Saved the game");
        command("get key");
        awaitText("Transcript", "O.K.");
        press("UP");
        window.textBox("Command").requireText("get key");
        assertThat(window.textBox("Room").text()).doesNotContain("key");

        menu("Restore Game…");
        chooseFile(folder.resolve("one.sav"));
        awaitText("Room", "key");
    }

    @Test
    void aCompiledGameOpensAsNewSourceAndIsNeverOverwritten() throws IOException {
        Path source = open("starter.sck", Games.sample("starter.sck"));
        Path compiled = folder.resolve("old.sao");
        window.button("Export…").click();
        awaitFocus("Search");
        type("Scott\n");
        chooseFile(compiled);
        awaitText("Status message", "Exported");
        String original = CommandLineRun.of("", "compile", source).out();
        assertThat(compiled).content(UTF_8).isEqualTo(original);

        open(compiled);
        assertThat(editor().text()).contains("room dusty_hall \"dusty hall\"");
        run();
        awaitText("Room", "porch");
        menu("Save");
        chooseFile(folder.resolve("old.sck"));
        awaitOffThread("the source to be saved", () -> Files.exists(folder.resolve("old.sck")));
        assertThat(compiled).content(UTF_8).isEqualTo(original);
    }
}
