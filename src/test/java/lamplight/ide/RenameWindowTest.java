package lamplight.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JMenuItem;
import lamplight.testing.CommandLineRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A rename reaches every file and every play of its game, or none. */
class RenameWindowTest extends WindowTestBase {
    private static final String MAIN = "room hall \"great hall\"\n  exit down cellar\ninclude \"cellar.sck\"\n";
    private static final String CELLAR = "room cellar \"cellar\"\n  exit up hall\n";

    private Path main;
    private Path cellar;
    private Path walkthrough;

    @BeforeEach
    void playWithATeleport() throws IOException {
        cellar = Files.writeString(folder.resolve("cellar.sck"), CELLAR);
        walkthrough = folder.resolve("main.up.walkthrough");
        main = open("main.sck", MAIN);
        run();
        command("d");
        awaitText("Room", "cellar");
        menu("Teleport…");
        pick("hall");
        awaitText("Transcript", "! teleport hall");
        saveWalkthrough("up");
    }

    private void renameHall() {
        caretAfter("room hal");
        press("F2");
        enter("foyer");
        awaitText("Status message", "in 3 files");
    }

    private void awaitEverywhere(String name) {
        awaitTextOf("main.sck", "room " + name);
        assertThat(textOf("cellar.sck")).contains("exit up " + name);
        assertThat(textOf("main.up.walkthrough")).contains("! teleport " + name);
        awaitText("Transcript", "! teleport " + name);
    }

    @Test
    void itIsOneUndoInAnyOfItsFilesAndSaveAllSavesIt() {
        renameHall();
        awaitEverywhere("foyer");
        awaitTab("main.sck");

        tab("cellar.sck");
        press("menu Z");
        awaitEverywhere("hall");
        assertThat(textOf("main.sck")).isEqualTo(MAIN);
        press("menu shift Z");
        awaitEverywhere("foyer");

        menu("Save All");
        awaitText("Status message", "All files are saved.");
        assertThat(CommandLineRun.of("", "test", main).out()).endsWith("1 passed, 0 failed\n");
        assertThat(walkthrough).content(UTF_8).contains("! teleport foyer");
    }

    @Test
    void savingOneOfItsFilesOffersTheRest() {
        renameHall();

        press("menu S");

        assertThat(answer("Save")).startsWith("A rename has changed these files");
        awaitFile(cellar, "exit up foyer");
        awaitFile(walkthrough, "teleport foyer");
    }

    @Test
    void quittingAsksOnceAndWritesOnlyWhatIsTicked() throws InterruptedException {
        renameHall();
        replaceText("include \"cellar.sck\"\n", "");
        awaitText("Problem count", "error");

        press("menu Q");
        dialog().checkBox("main.sck").uncheck();
        awaitText("Warning", "only part of the rename of \"hall\" to \"foyer\"");
        answer("Save");
        ide.awaitClose();

        assertThat(main).hasContent(MAIN);
        assertThat(walkthrough).content(UTF_8).contains("! teleport foyer");
    }

    @Test
    void closingOneOfItsFilesUnsavedTakesItBackEverywhere() {
        renameHall();
        tab("cellar.sck");

        menu("Close Tab");
        answer("Don't Save");

        awaitTextOf("main.sck", MAIN);
        awaitTextOf("main.up.walkthrough", "! teleport hall");
        awaitText("Transcript", "! teleport hall");
    }

    @Test
    void aCrashIsRecoveredWithOneQuestionAndSavedWhole() throws InterruptedException {
        renameHall();
        awaitEverywhere("foyer");
        stop();
        start();
        assertThat(answer("Recover")).contains("main.sck", "cellar.sck", "main.up.walkthrough");
        awaitTextOf("cellar.sck", "foyer");
        awaitTextOf("main.up.walkthrough", "foyer");
        awaitEverywhere("foyer");
        tab("cellar.sck");

        press("menu S");
        answer("Save");

        awaitFile(main, "room foyer");
        awaitFile(walkthrough, "teleport foyer");
    }

    @Test
    void thePlayHasTheSavedNamesOnceACrashsRenameIsDiscarded() throws InterruptedException {
        renameHall();
        awaitEverywhere("foyer");
        stop();
        start();

        answer("Discard");

        awaitText("Transcript", "! teleport hall");
    }

    @Test
    void undoReachesFilesThatWereEditedOrClosedSince() {
        renameHall();
        menu("Save All");
        awaitText("Status message", "All files are saved.");
        tab("main.up.walkthrough");
        menu("Close Tab");
        tab("cellar.sck");
        caretAfter("foyer\n");
        type("# later");
        tab("main.sck");

        press("menu Z");

        awaitEverywhere("hall");
        assertThat(textOf("cellar.sck")).isEqualTo(CELLAR + "# later");
    }

    @Test
    void nothingIsRenamedIfOneFileCannotBe() throws IOException {
        Files.write(walkthrough, new byte[] {'P', 'K', 0, 1, 2, 0, 0, 'x', 3});
        caretAfter("room hal");
        press("F2");
        enter("foyer");

        awaitText("Status message", "Nothing was renamed.");
        assertThat(textOf("main.sck")).isEqualTo(MAIN);
        assertThat(textOf("cellar.sck")).doesNotContain("foyer");
    }

    @Test
    void thePlayGivesUpARenameThatIsNeverSaved() throws InterruptedException {
        renameHall();
        awaitEverywhere("foyer");

        press("menu Q");
        answer("Don't Save");
        ide.awaitClose();
        start();

        awaitText("Transcript", "! teleport hall");
    }

    @Test
    void aFileThatHasLeftTheGameIsNotAskedAboutTwice() throws InterruptedException {
        renameHall();
        replaceText("include \"cellar.sck\"\n", "");
        awaitText("Problem count", "error");

        press("menu Q");
        answer("Don't Save");
        ide.awaitClose();

        assertThat(main).hasContent(MAIN);
        assertThat(cellar).hasContent(CELLAR);
    }

    @Test
    void whatCannotBeFollowedIsListedFirst() throws IOException {
        Files.writeString(folder.resolve("main.js"), "const winds = {hall: 'a draught'};\n");
        replaceText("great", "grand");
        caretAfter("room hal");

        press("F2");
        enter("foyer");

        awaitText("Difference", "{hall: 'a draught'}");
        assertThat(textOf("main.sck")).contains("room hall");
        dialog().buttonWithText("Rename Anyway").click();
        awaitEverywhere("foyer");
    }

    @Test
    void aWalkthroughThatIsSavedMeanwhileBecomesPartOfIt() {
        renameHall();
        awaitEverywhere("foyer");
        Path later = folder.resolve("main.later.walkthrough");

        saveWalkthrough("later");

        awaitTextOf("main.later.walkthrough", "teleport foyer");
        assertThat(later).content(UTF_8).contains("teleport hall");
        awaitTab("main.sck");
        press("menu S");
        answer("Save");
        awaitFile(later, "teleport foyer");
    }

    @Test
    void aWalkthroughThatIsDeletedAndBroughtBackMeanwhileStaysPartOfIt() {
        renameHall();
        menu("Show Walkthroughs");
        clickRow("Walkthrough list", "up");
        window.button("Change the walkthrough").click();
        robot.click(robot.finder().findByName("Delete Walkthrough…", JMenuItem.class, true));
        answer("Delete");
        awaitText("Status message", "Deleted");

        menu("Bring Back a Deleted Walkthrough…");
        pick("up");

        awaitTextOf("main.up.walkthrough", "teleport foyer");
        assertThat(walkthrough).content(UTF_8).contains("teleport hall");
    }
}
