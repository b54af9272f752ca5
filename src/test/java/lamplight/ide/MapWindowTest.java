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

class MapWindowTest extends WindowTestBase {
    @BeforeEach
    void openStarter() throws IOException {
        open("house.gru", Games.sample("starter.gru"));
        roomOnMap("porch");
        window.button("Fill the window with the map").click();
    }

    @Test
    void clickingARoomShowsItsSourceAndDraggingMakesExits() {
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

    @Test
    void aDragThatCanMakeOnlyAOneWayExitSaysSo() {
        Rectangle porch = roomOnMap("porch");
        Rectangle study = roomOnMap("study");

        drag(new Point(porch.x + porch.width, (int) porch.getCenterY()), new Point((int) study.getCenterX(), (int)
                study.getCenterY()));

        awaitText(
                "Status message", "The exit east to \"study\" is one-way: west from there already leads to \"hall\".");
        window.button("Fill the window with the map").click();
        awaitTextOf("house.gru", "  north hall\n  east study\n");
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
