package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import javax.swing.text.JTextComponent;
import lamplight.ide.map.MapCanvas;
import lamplight.testing.Games;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EditorWindowTest extends WindowTestBase {
    @BeforeEach
    void openStarter() throws IOException {
        open("starter.gru", Games.sample("starter.gru"));
        awaitText("Problem count", "No problems");
    }

    @Test
    void completionOffersOnlyWhatBelongs() {
        caretAfter("bring ruby");
        type("\ngoto ");
        press("ctrl SPACE");
        awaitShowing("Completions");
        assertThat(rows("Completions"))
                .map(row -> row.split(" ", -1)[0])
                .containsExactlyInAnyOrder("porch", "hall", "study");

        type("st\n");

        awaitText("Editor", "  bring ruby\n  goto study\n");
    }

    @Test
    void aTemplatesBlanksAreFilledInWithTab() {
        caretAfter("tagdesc locked");
        type("\npro");
        awaitShowing("Completions");
        press("DOWN");
        press("ENTER");
        awaitSelection("name");

        type("greet\tHello");

        awaitText("Editor", "proc greet\n  say Hello\n");
    }

    @Test
    void nextProblemAndAQuickFixMendAMistake() {
        caretAfter("east study");
        type("x");
        caretAfter("game");
        press("F8");
        awaitSelection("studyx");

        menu("Quick Fix…");
        awaitShowing("Change to \"study\"");
        press("ENTER");

        await("the fix", () -> editor().target().getText().equals(Games.sample("starter.gru")));
    }

    @Test
    void aNameLeadsToItsDefinitionAndItsUses() {
        clickText("Editor", "ruby}", true);
        await(
                "the definition",
                () -> editor().target().getSelectionStart()
                        == Games.sample("starter.gru").indexOf("ruby glowing"));

        press("shift F12");

        awaitRow("Places found", "bring ruby");
        assertThat(rows("Places found")).hasSize(5);
    }

    @Test
    void renamingIsOneStepForUndo() {
        caretAfter("thing rub");
        press("F2");
        enter("gem");
        awaitText("Editor", "thing gem glowing ruby");
        assertThat(editor().text()).contains("{the gem}", "a ruby is hidden");

        editor().focus();
        press("menu Z");
        await("the old name", () -> editor().target().getText().equals(Games.sample("starter.gru")));
    }

    @Test
    void goToFindsSymbolsAndCommandsAndReplaceReplaces() {
        menu("Go To…");
        awaitFocus("Search");
        type("chest\n");
        awaitSelection("chest");
        menu("Go To…");
        awaitFocus("Search");
        type("toggle com\n");
        awaitText("Editor", "# thing chest");

        menu("Replace…");
        window.textBox("Find what").selectAll().enterText("DUSTY");
        window.textBox("Replace with").enterText("$clean");
        window.button("Replace all").click();

        awaitText("Editor", "a $clean hall");
    }

    @Test
    void clickingARoomShowsItsSourceAndDraggingMakesExits() {
        roomOnMap("porch");
        window.button("Fill the window with the map").click();
        Rectangle study = roomOnMap("study");
        Rectangle porch = roomOnMap("porch");
        Point below = new Point((int) study.getCenterX(), (int) porch.getCenterY());

        robot.click(map(), new Point(below.x, (int) study.getCenterY()));
        await(
                "the room's source",
                () -> "study"
                        .equals(robot.finder()
                                .findByName("Editor", JTextComponent.class, false)
                                .getSelectedText()));
        drag(new Point(below.x, study.y + study.height), below);
        enter("garden");
        Rectangle garden = roomOnMap("garden");
        drag(
                new Point(garden.x, (int) garden.getCenterY()),
                new Point((int) roomOnMap("porch").getCenterX(), (int) garden.getCenterY()));
        window.button("Fill the window with the map").click();

        awaitText("Editor", "  north hall\n  east garden\n");
        assertThat(editor().text()).contains("  west hall\n  south garden\n", "  north study\n  west porch\n");
        editor().focus();
        press("menu Z");
        press("menu Z");
        editor().requireText(Games.sample("starter.gru"));
    }

    private MapCanvas map() {
        awaitShowing("Room map");
        return robot.finder().findByType(MapCanvas.class);
    }

    private Rectangle roomOnMap(String room) {
        MapCanvas map = map();
        await(room + " on the map", () -> map.boundsOf(room).isPresent());
        robot.waitForIdle();
        return read(() -> map.boundsOf(room).orElseThrow());
    }

    private void drag(Point from, Point to) {
        robot.pressMouse(map(), from);
        robot.moveMouse(map(), (from.x + to.x) / 2, (from.y + to.y) / 2);
        robot.moveMouse(map(), to);
        robot.releaseMouseButtons();
    }
}
