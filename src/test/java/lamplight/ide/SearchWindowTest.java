package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.formdev.flatlaf.util.SystemInfo;
import java.io.IOException;
import java.nio.file.Files;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;

class SearchWindowTest extends WindowTestBase {
    private void openStarter() throws IOException {
        open("house.gru", Games.sample("starter.gru"));
        awaitFocus("Editor");
    }

    @Test
    void aRegularExpressionIsCountedSteppedThroughAndReplaced() throws IOException {
        openStarter();
        menu("Replace…");
        awaitFocus("Find what");
        window.toggleButton("Regular expression").click();
        window.textBox("Find what").setText("^room (");
        awaitText("Match count", "Unclosed group");

        window.textBox("Find what").setText("^room (\\w+)");
        awaitText("Match count", "1 of 3");
        press("ENTER");
        awaitText("Match count", "2 of 3");
        awaitSelection("room hall");
        press("shift ENTER");
        press("shift ENTER");
        awaitText("Match count", "3 of 3");

        press("TAB");
        awaitFocus("Replace with");
        type("room old_$1\n");
        awaitText("Number replaced", "1 replaced");
        assertThat(editor().text()).contains("room old_study ", "room hall ");
        window.textBox("Replace with").setText("room $2");
        window.button("Replace all").click();
        awaitText("Status message", "the number of a group");
        window.textBox("Replace with").setText("room  $1");
        window.button("Replace all").click();
        awaitText("Status message", "Replaced 3 occurrences.");
        assertThat(editor().text()).contains("room  old_study ", "room  hall ", "room  porch ");
    }

    @Test
    void theStartOfALineIsNotFoundAtTheCaret() throws IOException {
        open("a.gru", "game aaa\n\nroom b\n");
        menu("Replace…");
        window.toggleButton("Regular expression").click();
        window.textBox("Find what").setText("^.");
        awaitSelection("g");
        menu("Find Next");
        awaitSelection("r");

        window.button("Replace all").click();

        awaitText("Number replaced", "2 replaced");
        editor().requireText("ame aaa\n\noom b\n");
    }

    @Test
    void theKeyForReplaceDeletesNothingInFind() throws IOException {
        assumeFalse(SystemInfo.isMacOS);
        openStarter();
        press("menu F");
        awaitFocus("Find what");
        type("chest");

        press("ctrl H");

        awaitShowing("Replace with");
        window.textBox("Find what").requireText("chest");
    }

    @Test
    void matchesAreListedFromEveryFileWithTheirBlocks() throws IOException {
        Files.writeString(folder.resolve("cellar.sck"), "room cellar \"damp cellar\"\n  exit up hall\n");
        open("main.sck", "room hall \"hall\"\n  exit down cellar\n%include \"cellar.sck\"\n");
        awaitFocus("Editor");

        press("menu shift F");
        awaitFocus("Find what");
        type("exit");
        awaitRow("Places found", "cellar.sck 1 result for \"exit\"");
        eventually(() -> assertThat(rows("Places found"))
                .containsExactly(
                        "main.sck 1 result for \"exit\"",
                        "exit down cellar room hall, line 2",
                        "cellar.sck 1 result for \"exit\"",
                        "exit up hall room cellar, line 2"));
        press("ENTER");
        awaitFocus("Places found");
        press("END");
        press("ENTER");

        awaitTab("cellar.sck");
        awaitSelection("exit");
    }

    @Test
    void usagesNameTheirBlocks() throws IOException {
        openStarter();
        caretAfter("bring ru");

        press("shift F12");

        awaitRow("Places found", "bring ruby verb unlock chest, line 53");
    }

    @Test
    void theOutlinesFilterLeadsToADeclaration() throws IOException {
        openStarter();
        awaitRow("Declarations", "porch");
        menu("Show Outline");
        awaitFocus("Filter the outline");

        type("stud");
        eventually(() -> assertThat(rows("Declarations"))
                .map(row -> row.split(" ", -1)[0])
                .containsExactly("Rooms", "study"));
        press("ENTER");

        awaitFocus("Editor");
        awaitCaretOn("room study");
    }
}
