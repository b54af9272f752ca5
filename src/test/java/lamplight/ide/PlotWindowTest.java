package lamplight.ide;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Container;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import lamplight.files.WalkthroughFiles;
import lamplight.ide.plot.PuzzlesPanel;
import lamplight.testing.TrollGames;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PlotWindowTest extends WindowTestBase {
    private static final String FOUND = "Found 2 dead ends";
    private static final String OUT_OF_DATE = "The game has changed since";
    private static final String WIN = "take bread\ntake lamp\ngo down\nfeed troll\ncross\n";

    private Path game;
    private Container deadEnds;

    @BeforeEach
    void plot() throws IOException {
        game = Files.createDirectory(folder.resolve("games")).resolve("troll.gru");
        open(Files.writeString(game, TrollGames.GRUESCRIPT));
        menu("Plot: Find Dead Ends");
        awaitPlot(FOUND);
    }

    private void awaitPlot(String summary) {
        awaitText("Plotting progress", summary);
        deadEnds = (Container) find("Dead ends");
    }

    private void closeTheGame() {
        menu("Close Tab");
        awaitHidden("Dead ends");
    }

    private void reopen(Path file, String summary) {
        open(file);
        menu("Show Plot");
        awaitPlot(summary);
    }

    /** One of the links with some text, counting from the top. */
    private void clickLink(String text, int position) {
        await(text, () -> {
            List<JButton> links = linksIn(deadEnds, text);
            links.stream().skip(position).findFirst().ifPresent(JButton::doClick);
            return links.size() > position;
        });
    }

    private static List<JButton> linksIn(Container container, String text) {
        if (container instanceof JButton button) {
            return button.getText().equals(text) ? List.of(button) : List.of();
        }
        return Arrays.stream(container.getComponents())
                .flatMap(child -> linksIn((Container) child, text).stream())
                .toList();
    }

    @Test
    void aDeadEndOpensJustBeforeTheMistakeAndTheSignFollowsThePlay() {
        clickLink("Play to just before it", 1);
        awaitText("Play notice", "Next: eat bread");

        menu("Step Forward");
        awaitText("Chance of winning", "Seems lost");
        clickLink("Yes, this is the win", 0);
        awaitText("Editor", "#: win\nverb cross");
        awaitText("Chance of winning", "Cannot be won");
        window.button("Go back").click();
        awaitText("Play notice", "Turn 1 of 2");

        choose("take lamp");
        awaitText("Chance of winning", "Can be won");
        await("the sign to be this turn's", find("Show me how")::isEnabled);
        window.button("Show me how").click();
        awaitText("Transcript", "You are home");
    }

    @Test
    void aMarkIsWrittenAfterOtherEditsAndFollowsARename() {
        caretAfter("id troll\n");
        type("# A note\n");
        awaitText("Plotting progress", "The game has changed since");

        clickLink("Mark as intended", 1);
        awaitText("Editor", "#: intended eat bread\nverb eat\n");

        caretAfter("thing bre");
        menu("Rename…");
        enter("loaf");
        awaitText("Editor", "#: intended eat loaf\nverb eat\n");

        clickLink("Play to just before it", 1);
        awaitText("Play notice", "Next: eat loaf");
    }

    @Test
    void pickingAnotherEndingIsKeptInTheSourceAndPlotsAgain() {
        clickLink("Pick the winning ending…", 0);
        pick("It is deep");

        awaitText("Editor", "#: win\nverb enter");
        await("no dead ends", () -> linksIn(deadEnds, "Play to just before it").isEmpty());
    }

    @Test
    void theChartIsExportedBesideTheGame() throws IOException {
        press(SystemInfo.isMacOS ? "meta shift Y" : "ctrl shift Y");
        awaitShowing("Puzzle chart");
        PuzzlesPanel panel = (PuzzlesPanel) SwingUtilities.getAncestorOfClass(PuzzlesPanel.class, find("Puzzle chart"));
        await("the chart", () -> panel.drawing().isPresent());
        Path picture = folder.resolve("chart.svg");

        menu("Export Puzzle Chart as SVG…");
        chooseFile(picture);

        awaitFile(picture, "feed troll");
    }

    @Test
    void aPlotIsBackAfterARelaunchWithItsRoutesAndMarks() throws InterruptedException {
        relaunch();

        awaitPlot(FOUND);
        clickLink("Mark as intended", 1);
        awaitText("Editor", "#: intended eat bread\nverb eat\n");
        awaitPlot("(1 intended)");
        clickLink("Play to just before it", 1);
        awaitText("Play notice", "Next: eat bread");
        menu("Step Forward");
        awaitShowing("Go back");
    }

    @Test
    void aPlotOfAnEarlierTextIsOutOfDateAndKeepsItsLinks() throws IOException {
        closeTheGame();
        Files.writeString(game, "# A note\n" + TrollGames.GRUESCRIPT);

        reopen(game, OUT_OF_DATE);
        clickLink("troll.gru:27", 0);
        awaitCaretOn("verb eat");
        menu("Show Puzzles");
        awaitShowing("Chart is out of date");
    }

    @Test
    void onlyAWalkthroughThatSaysWhatTheWinIsPutsAPlotOutOfDate() throws IOException {
        closeTheGame();
        Files.writeString(WalkthroughFiles.named(game, "stroll"), "go down\n");
        reopen(game, FOUND);

        closeTheGame();
        Files.writeString(WalkthroughFiles.named(game, "win"), WIN);
        reopen(game, OUT_OF_DATE);
    }

    @Test
    void aStoredRouteFollowsARename() throws InterruptedException {
        caretAfter("thing bre");
        menu("Rename…");
        enter("loaf");
        awaitText("Editor", "thing loaf");
        menu("Save");
        awaitFile(game, "thing loaf");

        relaunch();

        awaitPlot(OUT_OF_DATE);
        clickLink("Play to just before it", 1);
        awaitText("Play notice", "Next: eat loaf");
    }

    @Test
    void aPlotFollowsSaveAsAndAFolderThatIsMoved() throws IOException {
        menu("Save As…");
        chooseFile(game.resolveSibling("bridge.gru"));
        awaitTab("bridge.gru");
        clickLink("bridge.gru:26", 0);
        closeTheGame();

        Path moved = Files.move(game.getParent(), folder.resolve("moved")).resolve("bridge.gru");

        reopen(moved, FOUND);
        clickLink("bridge.gru:26", 0);
        awaitCaretOn("verb eat");
    }
}
