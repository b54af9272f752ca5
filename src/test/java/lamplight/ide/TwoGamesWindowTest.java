package lamplight.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.swing.text.JTextComponent;
import lamplight.ide.editor.CodeArea;
import lamplight.ide.map.MapCanvas;
import lamplight.testing.Games;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.Test;

/** Each game keeps its own play and panels. */
class TwoGamesWindowTest extends WindowTestBase {
    private void playBoth() throws IOException {
        open("house.gru", Games.sample("starter.gru"));
        run();
        choose("go north", "take key");
        open(
                "cave.sck",
                "room cave \"damp cave\"\n  exit up ledge\nroom ledge \"narrow ledge\"\naction wave: print \"Hello.\"\n");
        awaitText("Active game", "cave.sck");
    }

    private boolean mapHas(String room) {
        return isShowing("Room map")
                && read(() -> robot.finder()
                        .findByType(MapCanvas.class)
                        .boundsOf(room)
                        .isPresent());
    }

    @Test
    void everyPanelAndTheToolbarShowTheGameOfTheActiveTab() throws IOException {
        playBoth();
        eventually(() -> assertThat(isShowing("Transcript")).isFalse());
        window.button("Restart").requireDisabled();
        window.button("Step Back").requireDisabled();
        window.button("Save Walkthrough…").requireDisabled();
        run();
        command("u");
        awaitOffThread("the cave's map", () -> mapHas("ledge"));
        menu("Explore the Game");
        awaitRow("Findings", "No ending");

        tab("house.gru");
        awaitText("Room", "dusty hall");
        awaitOffThread("the house's map", () -> mapHas("porch"));
        eventually(() -> assertThat(isShowing("Findings")).isFalse());
        menu("Show Trace");
        awaitText("Traced turn", "take key");
        menu("Show State");
        awaitRow("Facts", "key carried");

        tab("cave.sck");
        awaitText("Room", "narrow ledge");
        awaitText("Traced turn", "Turn 1: u");
        awaitRow("Facts", "room ledge");
        eventually(() -> assertThat(rows("Findings")).anyMatch(row -> row.contains("No ending")));
    }

    @Test
    void aWalkthroughIsSavedForTheGameInFront() throws IOException {
        playBoth();
        run();
        command("wave");
        tab("house.gru");

        saveWalkthrough("first");
        menu("Show Walkthroughs");
        awaitRow("Walkthrough list", "first passed");
        tab("cave.sck");

        eventually(() -> assertThat(rows("Walkthrough list")).isEmpty());
        assertThat(folder.resolve("house.first.walkthrough")).content(UTF_8).contains("> take key");
        assertThat(folder.resolve("cave.first.walkthrough")).doesNotExist();
    }

    @Test
    void aPlayCanBeGoneBackToAfterRunRestartOrPlayFromHere() throws IOException {
        open("house.gru", Games.sample("starter.gru"));
        run();
        choose("go north", "take key", "go east");
        window.button("Run").click();
        awaitText("Play notice", "Turn 0");
        choose("go north");
        window.button("Restart").click();
        awaitText("Play notice", "Turn 0");
        choose("wait", "wait");
        awaitOffThread("the map", () -> mapHas("hall"));
        MapCanvas map = robot.finder().findByType(MapCanvas.class);
        Rectangle hall = read(() -> map.boundsOf("hall").orElseThrow());
        robot.click(map, new Point((int) hall.getCenterX(), (int) hall.getCenterY()), MouseButton.RIGHT_BUTTON, 1);
        awaitShowing("Play from Here");
        window.menuItem("Play from Here").click();
        awaitText("Room", "dusty hall");

        window.button("Recent Plays…").click();
        awaitFocus("Search");
        eventually(() -> assertThat(rows("Matches"))
                .map(row -> row.replaceFirst(" less than.*", ""))
                .containsExactly(
                        "2 turns, in porch wait, wait",
                        "1 turn, in hall go north",
                        "3 turns, in study go north, take key, go east"));
        pick("3 turns");

        awaitText("Room", "study lined with books");
        awaitText("Play notice", "Turn 3");
    }

    @Test
    void aRelaunchBringsBackEachCaretScrollAndPlay() throws Exception {
        open("moon.gru", Games.sample("moon-is-late.gru"));
        caretAfter("room inn");
        JTextComponent before = editor().target();
        GuiActionRunner.execute(
                () -> before.scrollRectToVisible(new Rectangle(0, 100 * ((CodeArea) before).getLineHeight(), 1, 1)));
        robot.waitForIdle();
        int caret = read(before::getCaretPosition);
        Rectangle view = read(before::getVisibleRect);
        assertThat(view.y).isPositive();
        playBoth();
        tab("house.gru");
        window.button("Step Back").click();
        awaitText("Play notice", "Turn 1 of 2");
        menu("New ScottKit Game");
        awaitTab("Untitled.sck");
        run();
        command("n");
        awaitText("Room", "dusty hall");
        tab("house.gru");

        relaunch();

        awaitText("Play notice", "Turn 1 of 2. Next: take key");
        awaitTextOf("Untitled.sck", "A small ScottKit game");
        awaitTab("house.gru");
        tab("Untitled.sck");
        awaitText("Room", "dusty hall");
        tab("moon.gru");
        JTextComponent after = editor().target();
        await("the view", () -> after.getVisibleRect().y == view.y);
        assertThat(read(after::getCaretPosition)).isEqualTo(caret);
    }

    @Test
    void aClosedGameDoesNotStartByItselfButKeepsItsPlays() throws IOException {
        playBoth();
        tab("house.gru");
        menu("Close Tab");
        awaitTab("cave.sck");

        open(folder.resolve("house.gru"));
        awaitText("Problem count", "No problems");
        eventually(() -> assertThat(isShowing("Transcript")).isFalse());
        window.button("Recent Plays…").click();
        pick("2 turns");

        awaitText("Room", "dusty hall");
    }

    @Test
    void anIncludedFileThatIsOpenedAloneFindsItsGameAndItsFiles() throws IOException {
        Files.writeString(
                folder.resolve("main.sck"), "room hall \"hall\"\n  exit down cellar\ninclude \"parts/cellar.sck\"\n");
        Files.writeString(folder.resolve("main.down.walkthrough"), "d\n");
        Files.createDirectory(folder.resolve("parts"));

        open("parts/cellar.sck", "room cellar \"cellar\"\n  exit up hall\n");

        awaitText("Active game", "main.sck");
        awaitText("Problem count", "No problems");
        run();
        awaitText("Room", "hall");
        menu("Show Files");
        awaitRow("Game files", "main.sck main");
        eventually(() -> assertThat(rows("Game files"))
                .containsExactly(
                        "Sources 2",
                        "main.sck main",
                        Path.of("parts", "cellar.sck").toString(),
                        "Walkthroughs 1",
                        "down"));
        clickRow("Game files", "main.sck");
        awaitTab("main.sck");
        awaitText("Room", "hall");
    }

    @Test
    void theFilesPanelShowsPicturesAndSaysWhichAreMissing() throws IOException {
        ImageIO.write(
                new BufferedImage(31, 9, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("a.png").toFile());
        open("g.gru", "game T\nroom a <img src=a.png> <img src=\"gone.png\">\n");
        menu("Show Files");

        awaitRow("Game files", "gone.png missing");
        clickRow("Game files", "a.png");

        awaitText("Picture", "31 × 9 pixels");
        dialog().buttonWithText("Close").click();
    }
}
