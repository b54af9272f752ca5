package lamplight.benchmark;

import java.util.concurrent.TimeUnit;
import lamplight.files.DiskLoader;
import lamplight.files.GameFile;
import lamplight.language.Analyser;
import lamplight.language.Analysis;
import lamplight.text.Source;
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

/** The analysis of a whole AGI game on disk, after a keystroke in one of its logics. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 8, time = 1)
public class AgiEditBenchmark {
    @Param("samples/lamplighter/logic1.txt")
    public String source;

    private Source logic;
    private Analyser analyser;
    private DiskLoader loader;
    private int keys;

    @Setup
    public void open() throws UnreadableException {
        GameFile file = Workloads.read(source);
        logic = file.source();
        analyser = file.language().newAnalyser();
        loader = new DiskLoader(file);
    }

    /** A space is typed at the top, and taken back by the next key. */
    @Benchmark
    public Analysis incremental() {
        return analyser.analyse(new Source(logic.origin(), " ".repeat(keys++ % 2) + logic.text()), loader);
    }
}
