package lamplight.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import lamplight.files.VersionStore;
import lamplight.testing.Games;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WalkthroughWindowTest extends WindowTestBase {
    private Path file;
    private String recorded;

    @BeforeEach
    void openAGameWithAWin() throws IOException {
        recorded = Games.sample("starter.escape.walkthrough").replace("> go east", "# To the chest.\n> go east");
        file = Files.writeString(folder.resolve("g.win.walkthrough"), recorded);
        open("g.gru", Games.sample("starter.gru"));
        menu("Show Walkthroughs");
        awaitRow("Walkthrough list", "win passed");
    }

    private void change(String command) {
        window.button("Change the walkthrough").click();
        awaitShowing(command);
        JMenuItem item = robot.finder().findByName(command, JMenuItem.class, true);
        robot.click(item);
    }

    private Path newestVersion(Path of) {
        return new VersionStore(data()).of(of).get(0).copy();
    }

    @Test
    void acceptShowsEveryChangedTurnWithACountAndKeepsTheOldFile() {
        replaceText("dusty", "grand");
        awaitText("Difference", "2 turns have changed.");
        assertThat(window.textBox("Difference").text()).contains("Turn 1, \"go north\"", "Turn 6, \"go west\"");

        window.button("Accept").requireText("Accept All 2").click();

        awaitRow("Walkthrough list", "win passed");
        assertThat(file).content(UTF_8).isEqualTo(recorded.replace("dusty", "grand"));
        assertThat(newestVersion(file)).hasContent(recorded);
    }

    @Test
    void aLostWinIsSaidFirstAndEnterDoesNotAcceptIt() {
        replaceText("carried ruby", "carried chest");
        awaitText("Difference", "no longer reaches its ending");
        assertThat(window.textBox("Difference").text()).startsWith("It no longer reaches its ending.");

        window.button("Accept").click();
        JButton keep = dialog().buttonWithText("Keep the Old One").target();
        assertThat(read(keep::isDefaultButton)).isTrue();
        assertThat(answer("Keep the Old One")).startsWith("It no longer reaches its ending.");
        assertThat(file).hasContent(recorded);

        window.button("Accept").click();
        answer("Accept Anyway");
        awaitRow("Walkthrough list", "win passed");
        assertThat(newestVersion(file)).hasContent(recorded);
    }

    @Test
    void aFallenScoreFailsThoughNoWordHasChanged() {
        replaceText("score 1", "score 0");

        awaitText("Difference", "The final score has fallen from 1 to 0.");
        window.button("Accept").click();

        assertThat(answer("Keep the Old One")).startsWith("The final score has fallen");
    }

    @Test
    void aStepIsRemovedAndInsertedInTheMiddleKeepingTheRest() {
        clickRow("Walkthrough steps", "take key");
        press("DELETE");
        awaitText("Difference", "cannot be played");
        assertThat(file).content(UTF_8).doesNotContain("take key").contains("# To the chest.", "> go south");

        clickRow("Walkthrough steps", "go north");
        change("Insert a Step After This…");
        pick("take key");

        awaitRow("Walkthrough list", "win passed");
        assertThat(file).hasContent(recorded);
    }

    @Test
    void oneIsRenamedDeletedAndBroughtBack() {
        Path renamed = folder.resolve("g.best way.walkthrough");
        change("Rename Walkthrough…");
        enter("best way");
        awaitRow("Walkthrough list", "best way passed");
        assertThat(file).doesNotExist();

        change("Delete Walkthrough…");
        answer("Delete");
        awaitOffThread("an empty list", () -> rows("Walkthrough list").isEmpty());
        assertThat(renamed).doesNotExist();

        menu("Bring Back a Deleted Walkthrough…");
        pick("best");
        awaitRow("Walkthrough list", "best way passed");
        assertThat(renamed).hasContent(recorded);
    }

    @Test
    void oneIsReplacedByTheCurrentPlayAfterAWarning() {
        run();
        choose("go north", "go east");

        change("Replace with the Current Play…");

        assertThat(answer("Replace")).startsWith("It no longer reaches its ending.");
        awaitText("Difference", "Passed: 2 turns.");
        assertThat(file).content(UTF_8).contains("# To the chest.\n> go east").doesNotContain("take key");
        assertThat(newestVersion(file)).hasContent(recorded);
    }

    @Test
    void oneIsEditedAsTextAndStaysWithItsGame() throws InterruptedException {
        change("Open as Text");
        awaitTab("g.win.walkthrough");
        awaitText("Active game", "g.gru");

        replaceText("Taken.", "Got it.");
        awaitText("Difference", "Turn 2, \"take key\", has changed.");
        menu("Save");
        awaitFile(file, "Got it.");
        window.button("Accept").click();
        awaitText("Editor", "> take key\n  Taken.");

        relaunch();
        awaitTab("g.win.walkthrough");
        awaitText("Active game", "g.gru");
    }

    @Test
    void resultsOfAGameThatCannotRunSayThatTheyAreOutOfDate() {
        replaceText("room study", "room hall");

        awaitText("Difference", "out of date");
    }

    @Test
    void theSignInPlayNoticesThatTheWinHasGoneAndComeBack() {
        run();
        awaitText("Chance of winning", "Can be won");

        change("Delete Walkthrough…");
        answer("Delete");
        awaitHidden("Chance of winning");

        menu("Bring Back a Deleted Walkthrough…");
        pick("win");
        awaitText("Chance of winning", "Can be won");
    }

    @Test
    void aFileThatNamesNoEndingGoesByWhereItLastPassed() throws IOException {
        Path old = Files.writeString(folder.resolve("g.old.walkthrough"), recorded.replaceFirst("#: ending .*\n", ""));
        Files.delete(file);
        menu("Run All Walkthroughs");
        awaitRow("Walkthrough list", "old passed");

        replaceText("You got away with", "You are dead tired, but you have");
        awaitRow("Walkthrough list", "old failed");
        window.button("Accept").click();

        awaitFile(old, "#: ending rule");
    }
}
