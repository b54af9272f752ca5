package lamplight.benchmark;

import java.util.List;
import lamplight.language.play.Scene;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.text.UnreadableException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Turns a second, playing a list of commands over and over. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@Fork(1)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 5, time = 1)
public class EngineBenchmark {
    @Param("samples/last-keeper.sck")
    public String game;

    @Param("samples/last-keeper.win.walkthrough")
    public String commands;

    @Param("12368")
    public long seed;

    private Session start;
    private Session session;
    private List<String> script;
    private int next;

    @Setup
    public void load() throws UnreadableException {
        script = Workloads.commands(commands);
        start = Workloads.build(Workloads.read(game)).newSession(seed);
        start.begin();
        session = start.copy();
    }

    @Benchmark
    public Turn turn() {
        if (next == script.size() || session.isOver()) {
            session = start.copy();
            next = 0;
        }
        return session.play(script.get(next++));
    }

    /** With the scene that a view would show afterwards. */
    @Benchmark
    public Scene turnAndScene() {
        turn();
        return session.scene();
    }

    /** As a search plays it: on a copy, and then asking for the next moves. */
    @Benchmark
    public List<String> searchStep() {
        session = session.copy();
        turn();
        return session.probe().moves();
    }
}
