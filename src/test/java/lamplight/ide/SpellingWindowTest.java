package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import org.junit.jupiter.api.Test;

/** Spelling and silenced warnings, as an author works with them. */
class SpellingWindowTest extends WindowTestBase {
    private static final String GAME = "game Loft\nroom loft A grey lantren, left by Qwop.\n";

    private void fix(String title) {
        menu("Quick Fix…");
        click(title);
    }

    private void click(String title) {
        robot.click(robot.finder().findByName(title, JMenuItem.class, true));
    }

    private void awaitSpelling(String summary) {
        await(
                summary,
                () -> robot.finder()
                        .findByName("Spelling", JButton.class, false)
                        .getText()
                        .equals(summary));
    }

    @Test
    void aMisspellingIsNoProblemAndIsMendedOrAddedToTheGamesOwnList() throws IOException, InterruptedException {
        open("other.gru", GAME);
        open("loft.gru", GAME);
        awaitSpelling("2 misspellings");
        awaitText("Problem count", "No problems");

        menu("Next Misspelling");
        awaitSelection("lantren");
        fix("Change to \"lantern\"");
        awaitText("Editor", "A grey lantern,");
        caretAfter("Qwop");
        fix("Add \"Qwop\" to the Word List");
        awaitSpelling("No misspellings");

        window.button("Spelling").click();
        click("American English");
        awaitSpelling("1 misspelling");
        assertThat(folder.resolve("loft.gru.words"))
                .hasContent("Lamplight word list, format 1\nspelling: american\n\nQwop\n");
        menu("Save");
        awaitFile(folder.resolve("loft.gru"), "lantern");
        tab("other.gru");
        awaitSpelling("2 misspellings");

        relaunch();
        awaitTab("other.gru");
        tab("loft.gru");
        awaitSpelling("1 misspelling");
    }

    @Test
    void theWordListIsEditedInADialogAndGoesAlongWithSaveAs() throws IOException {
        Files.writeString(folder.resolve("loft.gru.words"), "lantren\n");
        open("loft.gru", GAME);
        awaitSpelling("1 misspelling");

        menu("Word List…");
        dialog().textBox("Words").requireText("lantren\n").setText("Qwop\nZork");
        dialog().buttonWithText("OK").click();
        awaitText("Status message", "2 words");
        menu("Save As…");
        chooseFile(folder.resolve("attic.gru"));

        awaitFile(folder.resolve("attic.gru.words"), "\nQwop\nZork\n");
        assertThat(folder.resolve("attic.gru.words")).hasSameTextualContentAs(folder.resolve("loft.gru.words"));
    }

    @Test
    void aGameWithNoFileKeepsItsWordsOverARelaunchAndTakesThemAlongWhenSaved()
            throws IOException, InterruptedException {
        Path list = Files.writeString(folder.resolve("loft.gru.words"), "grue\n");
        menu("New Gruescript Game");
        awaitTab("Untitled");
        menu("Word List…");
        dialog().textBox("Words").setText("Qwop");
        dialog().buttonWithText("OK").click();
        awaitText("Status message", "1 word");

        relaunch();
        awaitTab("Untitled");
        menu("Save");
        chooseFile(folder.resolve("loft.gru"));

        awaitFile(list, "\ngrue\nQwop\n");
    }

    @Test
    void aQuickFixSilencesAWarning() throws IOException {
        open("loft.gru", "game Loft\nroom loft\nthing jug\nloc loft\ntags portabel\n");
        awaitText("Problem count", "1 warning");

        caretAfter("portabel");
        fix("Ignore the warning about \"portabel\" on this line");

        awaitText("Problem count", "No problems");
        assertThat(editor().text()).endsWith("tags portabel  # ignore \"portabel\"\n");
    }

    @Test
    void theProseOfUnsavedTextIsExportedEvenWithAnError() throws IOException {
        open("loft.gru", GAME);
        replaceText("Qwop.\n", "me.\nnorth nowhere\n");

        menu("Export Prose for Proofreading…");
        chooseFile(folder.resolve("prose.html"));

        awaitText("Status message", "Exported 7 words");
        awaitFile(folder.resolve("prose.html"), "left by me.");
    }
}
