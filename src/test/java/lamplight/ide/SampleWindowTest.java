package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javax.swing.text.JTextComponent;
import lamplight.files.Folders;
import lamplight.testing.TrollGames;
import org.junit.jupiter.api.Test;

/** A sample or a starter has its walkthrough from the moment that it opens. */
class SampleWindowTest extends WindowTestBase {
    private Path saved(String name) {
        return folder.resolve("mine." + name);
    }

    private void startAGame() {
        menu("New Gruescript Game");
        awaitTab("Untitled.gru");
        menu("Show Walkthroughs");
        awaitRow("Walkthrough list", "escape passed");
    }

    private void awaitPlotOfTheWalkthroughsWin() {
        awaitShowing("Dead ends");
        awaitOffThread(
                "the win to be the walkthrough's",
                () -> !robot.finder()
                        .findAll(each -> each instanceof JTextComponent text
                                && text.getText().contains("the ending of the walkthrough"))
                        .isEmpty());
    }

    private void saveAs() {
        menu("Save As…");
        chooseFile(saved("gru"));
        awaitTab("mine.gru");
    }

    @Test
    void itsWinIsKnownInPlayAndAfterARelaunch() throws InterruptedException {
        window.button("The Last Keeper").click();
        awaitTab("last-keeper.sck");
        run();
        awaitText("Chance of winning", "Can be won");

        relaunch();

        awaitTab("last-keeper.sck");
        menu("Show Walkthroughs");
        awaitRow("Walkthrough list", "win passed");
    }

    @Test
    void itFollowsARenameThroughACrashAndIsSavedWithTheGame() throws InterruptedException {
        startAGame();
        caretAfter("thing ke");
        menu("Rename…");
        enter("pin");
        awaitRow("Walkthrough steps", "take pin");

        stop();
        start();
        answer("Recover");
        awaitText("Editor", "thing pin");
        menu("Show Walkthroughs");
        awaitRow("Walkthrough steps", "take pin");
        saveAs();

        awaitFile(saved("escape.walkthrough"), "> take pin");
        awaitRow("Walkthrough list", "escape passed");
    }

    @Test
    void acceptingAChangeSavesTheGameFirst() {
        startAGame();
        replaceText("dusty", "grand");
        awaitRow("Walkthrough list", "escape failed");

        window.button("Accept").click();
        chooseFile(saved("gru"));

        awaitFile(saved("escape.walkthrough"), "grand hall");
        awaitRow("Walkthrough list", "escape passed");
    }

    @Test
    void anotherGameInTheStartersPlaceIsRidOfIt() {
        startAGame();

        replaceText(textOf("Untitled.gru"), TrollGames.GRUESCRIPT);
        awaitHidden("Walkthrough list");
        saveAs();

        assertThat(saved("gru")).exists();
        assertThat(saved("escape.walkthrough")).doesNotExist();
    }

    @Test
    void itsPlotNeedsNoGuessAndIsKeptUntilTheUnsavedGameIsClosed() throws InterruptedException {
        startAGame();
        menu("Plot: Find Dead Ends");
        awaitPlotOfTheWalkthroughsWin();

        relaunch();
        awaitPlotOfTheWalkthroughsWin();
        menu("Close Tab");

        awaitOffThread(
                "its plot to go", () -> Folders.list(data().plots(), ".json").isEmpty());
    }
}
