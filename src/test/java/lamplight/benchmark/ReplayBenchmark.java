package lamplight.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import lamplight.files.GameFile;
import lamplight.playtest.GameState;
import lamplight.playtest.Replay;
import lamplight.playtest.Step;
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

/** What live replay does after an edit: analyse, build, replay every command, and describe the state. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class ReplayBenchmark {
    @Param("samples/moon-is-late.gru")
    public String game;

    @Param("samples/moon-is-late.win.walkthrough")
    public String commands;

    @Param("1")
    public long seed;

    private GameFile file;
    private List<Step> steps;

    @Setup
    public void load() throws UnreadableException {
        file = Workloads.read(game);
        steps = Workloads.commands(commands).stream()
                .<Step>map(Step.Command::new)
                .toList();
    }

    @Benchmark
    public GameState rebuildAndReplay() {
        Replay replay = Replay.of(Workloads.build(file), seed, steps);
        if (!replay.waiting().isEmpty()) {
            throw new IllegalStateException("The commands do not replay with this seed");
        }
        return GameState.of(replay.timeline());
    }
}
