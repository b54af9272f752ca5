package lamplight.ide;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import lamplight.ide.play.TranscriptPane;
import lamplight.ide.ui.Theme;
import lamplight.ide.ui.Widgets;
import lamplight.testing.Games;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LayoutWindowTest extends WindowTestBase {
    @BeforeEach
    void openStarter() throws IOException {
        open("house.sck", Games.sample("starter.sck"));
        awaitFocus("Editor");
    }

    private Rectangle boundsOf(String componentName) {
        Component component = find(componentName);
        return read(() -> SwingUtilities.convertRectangle(component.getParent(), component.getBounds(), ide.frame()));
    }

    private boolean isIn(String panel, String place) {
        Container group = (Container) find(place);
        Component component = find(panel);
        return read(() -> group.isAncestorOf(component));
    }

    private void move(String panel, String place) {
        menu("Move a Panel…");
        pick(panel);
        awaitRow("Matches", "Its Own Window");
        pick(place);
    }

    @Test
    void everyPanelsKeyShowsItAndThenHidesIt() {
        Map<String, String> keys = new LinkedHashMap<>(
                Map.of("Files", "alt 0", "Find", "ctrl shift L", "Plot", "ctrl shift T", "Puzzles", "ctrl shift Y"));
        List<String> numbered =
                List.of("Outline", "Play", "Map", "State", "Problems", "Trace", "Walkthroughs", "Console", "Explore");
        numbered.forEach(panel -> keys.put(panel, "alt " + (numbered.indexOf(panel) + 1)));
        assumeFalse(SystemInfo.isMacOS);

        keys.forEach((panel, key) -> {
            press(key);
            Component shown = find(panel);
            await(panel + " to have the keyboard", () -> Widgets.holdsFocus(shown.getParent()));
            press(key);
            awaitHidden(panel);
            awaitFocus("Editor");
        });

        assertThat(boundsOf("Open files").width).isEqualTo(read(ide.frame().getContentPane()::getWidth));
    }

    @Test
    void aPanelIsMovedByMenuOrByDraggingAndStaysThere() throws InterruptedException {
        move("Map", "Lower Right");
        assertThat(isIn("Map", "Lower Right panels")).isTrue();
        assertThat(isIn("Puzzles", "Lower Left panels")).isTrue();

        JTabbedPane bottom = (JTabbedPane) find("Bottom panels");
        Rectangle tab = read(() -> bottom.getBoundsAt(0));
        robot.pressMouse(bottom, new Point((int) tab.getCenterX(), (int) tab.getCenterY()));
        robot.moveMouse(find("Open files"));
        robot.moveMouse(find("Right panels"), 100, 60);
        robot.releaseMouseButtons();
        awaitOffThread("the move", () -> isIn("Problems", "Right panels"));
        relaunch();

        assertThat(isIn("Map", "Lower Right panels")).isTrue();
        assertThat(isIn("Problems", "Right panels")).isTrue();
        assertThat(isIn("Trace", "Bottom panels")).isTrue();
    }

    @Test
    void aPanelsOwnWindowPlaysHasTheShortcutsAndComesBack() throws InterruptedException {
        run();
        move("Play", "Its Own");
        awaitShowing("Play window");
        awaitFocus("Command");
        type("north\n");
        awaitText("Play notice", "Turn 1");
        press("F7");
        awaitText("Play notice", "Turn 0");
        Window first = SwingUtilities.getWindowAncestor(find("Play"));
        assertThat(first).isNotSameAs(ide.frame());

        relaunch();
        assertThat(read(first::isDisplayable)).isFalse();
        awaitText("Play notice", "Turn 0");
        Window second = SwingUtilities.getWindowAncestor(find("Play window"));
        robot.close(second);
        awaitHidden("Play");

        GuiActionRunner.execute(
                () -> window.menuItem("Reset the Layout").target().doClick(0));
        assertThat(isIn("Play", "Right panels")).isTrue();
        assertThat(read(second::isDisplayable)).isFalse();
    }

    @Test
    void theLayoutsGiveTheRoomToWhatTheyAreFor() {
        Rectangle usual = boundsOf("Open files");

        menu("Layout for Writing");
        assertThat(boundsOf("Open files").x).isCloseTo(usual.x, within(2));
        assertThat(boundsOf("Open files").width).isGreaterThan(usual.width * 3 / 2);
        run();
        menu("Layout for Playtesting");
        List.of("Play", "State", "Trace", "Map").forEach(this::awaitShowing);
        menu("Layout for Mapping");
        assertThat(boundsOf("Map").width).isGreaterThan(boundsOf("Open files").width);
        menu("Reset the Layout");

        assertThat(boundsOf("Open files")).isEqualTo(usual);
    }

    @Test
    void resizingKeepsProportionsReadableRowsAndTheNewestTurn() {
        run();
        command("i", "look", "i", "look", "i", "look", "i", "look", "i", "xyzzy");
        awaitText("Play notice", "Turn 10");
        JTextComponent transcript = window.textBox("Transcript").target();
        Rectangle before = boundsOf("Right panels");
        Dimension size = read(ide.frame()::getSize);

        resize(760, 480);
        assertThat(boundsOf("Right panels").width / 760.0).isCloseTo((double) before.width / size.width, within(0.02));
        assertThat(boundsOf("Problems").height).isGreaterThan(75);
        await(
                "the newest turn",
                () -> transcript
                        .getVisibleRect()
                        .contains(Widgets.boundsOf(
                                        transcript, transcript.getDocument().getLength() - 2)
                                .orElseThrow()
                                .getLocation()));

        resize(size.width, size.height);
        assertThat(boundsOf("Right panels")).isEqualTo(before);
    }

    @Test
    void aLongPlayComesBackWithItsLastLineInView() throws Exception {
        // Some of these lines wrap only once a scroll bar has narrowed the transcript.
        String opening = IntStream.range(40, 90)
                .mapToObj(words -> "say " + "i ".repeat(words) + "\n")
                .collect(joining());
        open("echo.gru", "game Echo\n" + opening + "\nroom a\ntags start\n");
        run();
        choose("wait");

        relaunch();

        JTextComponent transcript = (JTextComponent) find("Transcript");
        await("the end", () -> transcript.getVisibleRect().getMaxY() == transcript.getHeight());
    }

    @Test
    void aBusySceneAt1280By720ShowsEightLinesOfStoryAndEveryButton() throws IOException {
        StringBuilder game = new StringBuilder(
                "game Market\nroom square You're in a square, ringed by stalls and loud with the cries of sellers of every kind.\ntags start\n");
        List.of("north", "east", "south", "west", "up", "down").forEach(way -> game.append(way + " square\n"));
        for (int number = 1; number <= 18; number++) {
            game.append("thing ware%d painted jug %d\n%s\ntags portable\n"
                    .formatted(number, number, number > 9 ? "carried" : "loc square"));
        }
        open("market.gru", game.toString());
        // A title bar takes about so much of the screen.
        Insets frame = read(ide.frame()::getInsets);
        resize(1280 + frame.left + frame.right, 720 - 25 + frame.top + frame.bottom);
        run();
        choose("hold ware10");

        TranscriptPane transcript = (TranscriptPane) find("Transcript");
        assertThat(read(transcript::getVisibleRect).height).isGreaterThanOrEqualTo(read(() -> transcript.heightOf(8)));
        eventually(() -> assertThat(robot.finder()
                        .findAll(
                                (Container) find("Game"),
                                each -> each instanceof JButton && each.isShowing() && !transcript.isAncestorOf(each)))
                .hasSizeGreaterThan(25)
                .allMatch(button ->
                        read(() -> ((JButton) button).getVisibleRect().getSize().equals(button.getSize()))));
        assertThat(boundsOf("Open files").getSize()).matches(editor -> editor.width > 540 && editor.height > 400);
    }

    @Test
    void playGetsRoomAtTheBottomAndTheStatusBarKeepsToTheActiveTab() throws IOException {
        caretAfter("room");
        open("other.sck", "room a \"a\"\n");
        tab("house.sck");
        run();
        String position = window.label("Caret position").text();

        move("Play", "Bottom");

        awaitFocus("Command");
        assertThat(boundsOf("Play").height).isGreaterThan(boundsOf("Open files").height);
        window.label("Caret position").requireText(position);
    }

    @Test
    void everyMenuIsShortEnoughForASmallScreen() {
        for (Component each : read(ide.frame().getJMenuBar()::getComponents)) {
            assertThat(read(((JMenu) each)::getMenuComponents))
                    .as(each.getName())
                    .filteredOn(JMenuItem.class::isInstance)
                    .hasSizeLessThanOrEqualTo(23);
        }
    }

    @Test
    void anAuthorWhoSetTheFormerDividersKeepsThatLayout() throws Exception {
        restartWith("format=1\nsplit.play=0.4000\nsplit.right=0.5000\n");

        assertThat(isIn("Map", "Lower Right panels")).isTrue();
        assertThat(boundsOf("Right panels").height).isLessThan(boundsOf("Lower Right panels").height);
        assertThat(boundsOf("Right panels").x).isCloseTo(read(ide.frame()::getWidth) / 2, within(10));
    }

    @Test
    void theThemeIsTheSystemsUntilOneIsChosen() throws InterruptedException {
        systemTheme = Theme.DARK;
        relaunch();
        assertThat(read(FlatLaf::isLafDark)).isTrue();

        systemTheme = Theme.LIGHT;
        GuiActionRunner.execute(() -> Arrays.stream(ide.frame().getWindowListeners())
                .forEach(listener ->
                        listener.windowActivated(new WindowEvent(ide.frame(), WindowEvent.WINDOW_ACTIVATED))));
        await("the light theme", () -> !FlatLaf.isLafDark());

        menu("Dark Theme");
        relaunch();
        assertThat(read(FlatLaf::isLafDark)).isTrue();
        menu("Follow the System's Theme");
        await("the light theme", () -> !FlatLaf.isLafDark());
    }
}
