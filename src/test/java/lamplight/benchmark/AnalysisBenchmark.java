package lamplight.benchmark;

import java.io.IOException;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import lamplight.gruescript.Gruescript;
import lamplight.language.Analyser;
import lamplight.language.Analysis;
import lamplight.language.Language;
import lamplight.prose.SpellChecker;
import lamplight.prose.SpellingReport;
import lamplight.prose.WordList;
import lamplight.scottkit.ScottKit;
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

/** The analysis after a keystroke, reusing the last one or from nothing, and the check of spelling that follows. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 8, time = 1)
public class AnalysisBenchmark {
    /** The length in lines of a Gruescript game to generate, or else a source's file. */
    @Param({"2000", "20000"})
    public String source;

    private final SpellChecker checker = new SpellChecker();
    private final Random random = new Random(1);
    private Language language;
    private Analyser analyser;
    private Analysis analysis;
    private String game;
    private String text;
    private int keys;

    @Setup
    public void generate() throws IOException {
        language = source.endsWith(".sck") ? new ScottKit() : new Gruescript();
        analyser = language.newAnalyser();
        game = LargeGame.ofLinesOrFile(source);
        analysis = Games.analyse(language, game);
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
        return Games.analyse(language, text);
    }

    @Benchmark
    public SpellingReport spelling() {
        return checker.check(analysis, WordList.EMPTY);
    }
}
