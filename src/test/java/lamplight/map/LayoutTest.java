package lamplight.map;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import lamplight.Main;
import lamplight.gruescript.Gruescript;
import lamplight.language.Compass;
import lamplight.language.WorldMap;
import lamplight.testing.CommandLineRun;
import lamplight.testing.Games;
import lamplight.testing.LargeGame;
import lamplight.testing.OwnProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutTest {
    private static WorldMap mapOf(String gruescript) {
        return Games.analyse(new Gruescript(), gruescript).worldMap();
    }

    private static Map<String, Cell> cellsOf(WorldMap map) {
        Layout layout = new Layout(map);
        return IntStream.range(0, map.rooms().size())
                .boxed()
                .collect(Collectors.toMap(room -> map.rooms().get(room).id(), layout::cellOf));
    }

    private static void assertCompassExitsPointTheirWay(WorldMap map) {
        Map<String, Cell> cells = cellsOf(map);
        assertThat(cells.values()).doesNotHaveDuplicates();
        for (WorldMap.Exit exit : map.exits()) {
            Cell way = cells.get(exit.to()).minus(cells.get(exit.from()));
            Compass.of(exit.direction())
                    .ifPresent(point -> assertThat(new Cell(Integer.signum(way.x()), Integer.signum(way.y())))
                            .as("%s", exit)
                            .isEqualTo(new Cell(point.dx(), point.dy())));
        }
    }

    @Test
    void aGridAndTheSamplesAreTrueToTheCompass() {
        assertCompassExitsPointTheirWay(mapOf(LargeGame.ofRooms(90)));
        assertCompassExitsPointTheirWay(mapOf(Games.sample("moon-is-late.gru")));
    }

    @Test
    void linksStretchToCloseALoopOrToPartTwoRooms() {
        assertCompassExitsPointTheirWay(
                mapOf("game T\nroom a\neast b\nsouth d\nroom b\neast c\nroom c\nsouth e\nroom d\nstarboard e\nroom e"));
        assertCompassExitsPointTheirWay(
                mapOf(
                        "game T\nroom a\neast b\nsouth c\nroom b\nsouth d\nroom c\neast e\nroom d\nroom e\nsouthwest f\nroom f"));
    }

    @Test
    void inAnyMazeRoomsNeverOverlapAndLinksGoRoundThem() {
        Random random = new Random(6);
        for (int round = 0; round < 60; round++) {
            WorldMap map = mapOf(LargeGame.maze(2 + random.nextInt(40), random));
            Layout layout = new Layout(map);
            Collection<Cell> cells = cellsOf(map).values();

            assertThat(cells).doesNotHaveDuplicates();
            assertThat(Svg.of(MapDrawer.draw(map), false)).isEqualTo(Svg.of(MapDrawer.draw(layout), false));
            for (Router.Route route : new Router(layout).routeAll()) {
                List<Point2D> points = route.line().map(Polyline::points).orElse(List.of());
                for (int i = 1; i < points.size(); i++) {
                    Line2D stretch = new Line2D.Double(points.get(i - 1), points.get(i));
                    assertThat(cells)
                            .map(Grid::boxOf)
                            .noneMatch(box -> stretch.intersects(
                                    box.getX() + 4, box.getY() + 4, box.getWidth() - 8, box.getHeight() - 8));
                }
            }
        }
    }

    @Test
    void addingARoomMovesNoOther() {
        String game = Games.sample("moon-is-late.gru");
        String larger =
                game.replace("  northwest green\n", "  northwest green\n  east yard\n") + "\nroom yard\n  west inn\n";

        assertThat(cellsOf(mapOf(larger)))
                .containsAllEntriesOf(cellsOf(mapOf(game)))
                .containsKey("yard");
    }

    @Test
    void theCommandLineDrawsAndDescribesAMap(@TempDir Path folder) throws IOException {
        Path game = Files.writeString(folder.resolve("t.sck"), """
                room hall "hall"
                  exit north yard
                item sign "<Keep> & out"
                room yard "yard"
                room loft "loft"
                room vault "vault"
                action climb rope when at yard
                  goto loft
                """);

        assertThat(CommandLineRun.of("", "map", game).out())
                .contains("&lt;Keep&gt; &amp; out", ">climb rope<", "NO WAY IN", "START", ">one way<");
        assertThat(CommandLineRun.of("", "map", game, "--json").out())
                .contains(
                        "{\"id\":\"yard\",\"x\":0,\"y\":-146}",
                        "{\"from\":\"hall\",\"direction\":\"north\",\"to\":\"yard\"}");
        assertThat(CommandLineRun.of("", "map", game, "-o", folder.resolve("m.gif"))
                        .status())
                .isEqualTo(2);
        Process drawing = OwnProcess.of(
                        List.of(),
                        Main.class,
                        "map",
                        game.toString(),
                        "-o",
                        folder.resolve("m.png").toString())
                .start();
        assertThat(new String(drawing.getInputStream().readAllBytes(), UTF_8)).isEmpty();
        assertThat(ImageIO.read(folder.resolve("m.png").toFile()).getWidth()).isGreaterThan(Grid.COLUMN);
    }
}
