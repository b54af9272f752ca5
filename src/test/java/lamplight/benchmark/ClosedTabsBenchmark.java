package lamplight.benchmark;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javax.swing.SwingUtilities;
import lamplight.Main;
import lamplight.files.DataFolder;
import lamplight.ide.Ide;
import lamplight.ide.settings.Settings;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.Theme;
import lamplight.testing.LargeGame;
import org.openjdk.jmh.annotations.AuxCounters;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The live heap after a game has been opened and closed in the real window. It needs a display. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1, time = 1)
public class ClosedTabsBenchmark {
    private static final int TIMES = 10;
    private static final double MEGABYTE = 1024 * 1024;

    /** Long enough for the analysis, the map and the spelling, or for the timers that follow a close. */
    private static final int SETTLING_MILLISECONDS = 3000;

    /** The length in lines of a Gruescript game to generate, or else a source's file. */
    @Param("20000")
    public String source;

    /** In megabytes. The first game loads the fonts, the dictionary and much of the program, which stay. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class LiveHeap {
        public double atStart;
        public double afterOne;
        public double afterTen;
    }

    private Ide ide;
    private Path file;

    @Setup
    public void start() throws Exception {
        Path folder = Files.createTempDirectory("lamplight");
        file = Files.writeString(
                folder.resolve(source.endsWith(".sck") ? "large.sck" : "large.gru"), LargeGame.ofLinesOrFile(source));
        SwingUtilities.invokeAndWait(() -> {
            Theme.install();
            Theme.LIGHT.apply();
            ide = new Ide(Main.plugins(), new DataFolder(folder), new Settings(Map.of()), address -> {});
            ide.show(List.of(), true);
        });
    }

    @Benchmark
    public void openAndClose(LiveHeap heap) throws Exception {
        heap.atStart = liveHeap();
        openAndClose();
        heap.afterOne = liveHeap();
        for (int time = 1; time < TIMES; time++) {
            openAndClose();
        }
        heap.afterTen = liveHeap();
    }

    private void openAndClose() throws Exception {
        SwingUtilities.invokeAndWait(() -> ide.open(List.of(file)));
        Thread.sleep(SETTLING_MILLISECONDS);
        SwingUtilities.invokeAndWait(() -> ((Menus) ide.frame().getJMenuBar())
                .commands().stream()
                        .filter(command -> command.title().equals("Close Tab"))
                        .forEach(Command::run));
    }

    private static double liveHeap() throws InterruptedException {
        Thread.sleep(SETTLING_MILLISECONDS);
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / MEGABYTE;
    }

    @TearDown
    public void close() throws Exception {
        SwingUtilities.invokeAndWait(ide::close);
    }
}
