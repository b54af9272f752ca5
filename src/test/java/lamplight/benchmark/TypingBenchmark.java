package lamplight.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import javax.swing.JLabel;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;
import lamplight.Main;
import lamplight.files.DataFolder;
import lamplight.ide.Ide;
import lamplight.ide.editor.CodeArea;
import lamplight.ide.settings.Settings;
import lamplight.ide.ui.Theme;
import lamplight.testing.LargeGame;
import org.assertj.swing.core.BasicComponentFinder;
import org.assertj.swing.core.ComponentFinder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Typing in the real window, in the middle of a game. It needs a display. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 5)
@Measurement(iterations = 1, time = 8)
public class TypingBenchmark {
    private static final int MILLISECONDS_BETWEEN_KEYS = 90;

    /** The length in lines of a Gruescript game to generate, or else a source's file. */
    @Param({"2000", "20000"})
    public String source;

    private final Semaphore problemsShown = new Semaphore(0);
    private Ide ide;
    private CodeArea area;
    private boolean mistyped;

    @Setup
    public void open() throws Exception {
        Path folder = Files.createTempDirectory("lamplight");
        boolean isScottKit = source.endsWith(".sck");
        String game = LargeGame.ofLinesOrFile(source);
        Path file = Files.writeString(folder.resolve(isScottKit ? "large.sck" : "large.gru"), game);
        // The keys go just before a name, so that each makes or mends a mistake.
        String keyword = isScottKit ? "when here " : "  held ";
        ComponentFinder finder = BasicComponentFinder.finderWithCurrentAwtHierarchy();
        SwingUtilities.invokeAndWait(() -> {
            Theme.install();
            Theme.LIGHT.apply();
            ide = new Ide(Main.plugins(), new DataFolder(folder), new Settings(Map.of()), address -> {});
            JLabel count = finder.findByName(ide.frame(), "Problem count", JLabel.class, false);
            count.addPropertyChangeListener("text", event -> SwingUtilities.invokeLater(this::paintAndSignal));
            ide.show(List.of(file), true);
        });
        while (finder.findAll(CodeArea.class::isInstance).isEmpty()) {
            Thread.sleep(500);
        }
        area = finder.findByType(CodeArea.class, false);
        SwingUtilities.invokeAndWait(
                () -> area.setCaretPosition(game.indexOf(keyword, game.length() / 2) + keyword.length()));
        Thread.sleep(2000);
    }

    private void paintAndSignal() {
        RepaintManager.currentManager(area).paintDirtyRegions();
        problemsShown.release();
    }

    @Setup(Level.Invocation)
    public void waitAsATypistDoes() throws InterruptedException {
        Thread.sleep(MILLISECONDS_BETWEEN_KEYS);
        problemsShown.drainPermits();
    }

    /** The edit and its repaint, with any wait for what the event thread was doing already. */
    @Benchmark
    public void keystroke() throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            int caret = area.getCaretPosition();
            area.replaceRange(mistyped ? "" : "x", mistyped ? caret - 1 : caret, caret);
            mistyped = !mistyped;
            RepaintManager.currentManager(area).paintDirtyRegions();
        });
    }

    /** From a key that makes or mends a mistake until that is painted. */
    @Benchmark
    public void keyToProblems() throws Exception {
        keystroke();
        problemsShown.acquire();
    }

    @TearDown
    public void close() throws Exception {
        SwingUtilities.invokeAndWait(ide::close);
    }
}
