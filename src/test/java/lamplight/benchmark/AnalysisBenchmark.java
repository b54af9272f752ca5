package lamplight.benchmark;

import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import lamplight.gruescript.Gruescript;
import lamplight.language.Analyser;
import lamplight.language.Analysis;
import lamplight.testing.Games;
import lamplight.testing.LargeGame;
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
import org.openjdk.jmh.annotations.Warmup;

/** The analysis after a keystroke in a generated Gruescript game, reusing the last one or from nothing. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class AnalysisBenchmark {
    @Param({"2000", "20000"})
    public int lines;

    private final Analyser analyser = new Gruescript().newAnalyser();
    private final Random random = new Random(1);
    private String game;
    private String text;
    private int keys;

    @Setup
    public void generate() {
        game = LargeGame.ofLines(lines);
    }

    /** A letter is typed anywhere at all, and taken back by the next key. */
    @Setup(Level.Invocation)
    public void type() {
        text = keys++ % 2 == 0
                ? game
                : new StringBuilder(game)
                        .insert(random.nextInt(game.length()), 'x')
                        .toString();
    }

    @Benchmark
    public Analysis incremental() {
        return analyser.analyse(Games.source(text), Games.loader(Map.of()));
    }

    @Benchmark
    public Analysis full() {
        return Games.analyse(new Gruescript(), text);
    }
}
