package lamplight.benchmark;

import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import lamplight.gruescript.Gruescript;
import lamplight.ide.canvas.TileCache;
import lamplight.language.WorldMap;
import lamplight.map.Drawing;
import lamplight.map.MapDrawer;
import lamplight.map.RoomSpot;
import lamplight.testing.Games;
import lamplight.testing.LargeGame;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Laying a map out with its links and labels, and painting a 1400 by 800 view of it as it is panned. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Djava.awt.headless=true")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
public class MapBenchmark {
    @Param({"100", "1000"})
    public int rooms;

    @Param({"grid", "maze"})
    public String shape;

    private final BufferedImage view = new BufferedImage(1400, 800, BufferedImage.TYPE_INT_RGB);
    private final TileCache tiles = new TileCache();
    private WorldMap map;
    private Drawing<RoomSpot> drawing;
    private int frame;

    @Setup
    public void generate() {
        map = Games.analyse(
                        new Gruescript(),
                        shape.equals("grid") ? LargeGame.ofRooms(rooms) : LargeGame.maze(rooms, new Random(1)))
                .worldMap();
        drawing = MapDrawer.draw(map);
    }

    @Benchmark
    public Drawing<RoomSpot> layOut() {
        return MapDrawer.draw(map);
    }

    /** It circles at 30 pixels a frame, and the circle is wide enough that tiles are painted afresh. */
    @Benchmark
    public void pan() {
        double scale = 0.6;
        double radius = Math.min(drawing.bounds().getWidth(), drawing.bounds().getHeight()) * scale * 0.4;
        double angle = 30.0 * frame++ / radius;
        Point origin = new Point((int) (700 - drawing.bounds().getCenterX() * scale + radius * Math.cos(angle)), (int)
                (400 - drawing.bounds().getCenterY() * scale + radius * Math.sin(angle)));
        Graphics2D graphics = view.createGraphics();
        graphics.setClip(0, 0, view.getWidth(), view.getHeight());
        tiles.paint(graphics, drawing, origin, scale, false);
        graphics.dispose();
    }
}
