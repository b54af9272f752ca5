package lamplight.benchmark;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import lamplight.Main;
import lamplight.agi.engine.AgiGame;
import lamplight.agi.engine.Keys;
import lamplight.agi.engine.Machine;
import lamplight.files.DiskLoader;
import lamplight.files.GameFile;
import lamplight.language.Analysis;
import lamplight.testing.AgiPlayer;
import lamplight.text.UnreadableException;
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

/** One cycle of a game in which ego walks to and fro, with the frame that the window would be given. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class AgiBenchmark {
    private static final int STEPS = 20;

    /** A logic's source, or a compiled game's folder. */
    @Param("samples/lamplighter/logic1.txt")
    public String game;

    private AgiPlayer player;

    @Setup
    public void getPastTheTitles() throws UnreadableException {
        GameFile file = GameFile.read(Path.of(game), Main.languages());
        Analysis analysis = file.language().newAnalyser().analyse(file.source(), new DiskLoader(file));
        player = new AgiPlayer(((AgiGame) analysis.game().orElseThrow()).start(1));
        for (int press = 0; press < 20; press++) {
            player.machine().press(Keys.ENTER);
            player.ticks(2 * Machine.TICKS_PER_SECOND);
        }
    }

    @Benchmark
    public byte[] cycle() {
        long cycles = player.machine().cycles();
        if (cycles % STEPS == 0) {
            player.machine().press(cycles / STEPS % 2 == 0 ? Keys.LEFT : Keys.RIGHT);
        }
        player.cycles(1);
        return player.machine().frame(false);
    }
}
