package lamplight.benchmark;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.explore.Explorer;
import lamplight.playtest.search.ModelledGame;
import lamplight.text.UnreadableException;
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
import org.openjdk.jmh.annotations.Warmup;

/** The time and the turns from a cold start to the explorer's first win. It is not told which ending that is. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class ExploreBenchmark {
    /** A file, and after a # the words of its win, unless that is for storing the treasures. */
    @Param({"samples/last-keeper.sck", "samples/moon-is-late.gru#The Moon rose"})
    public String game;

    @Param({"1", "2", "3", "4"})
    public long seed;

    @Param("60")
    public int seconds;

    @Param("2")
    public int threads;

    private TurnBasedGame built;
    private String win;

    /** JMH reports these beside the time. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Counts {
        public long wins;
        public long turns;
    }

    @Setup
    public void load() throws UnreadableException {
        String[] fileAndWin = game.split("#", 2);
        built = Workloads.build(Workloads.read(fileAndWin[0]));
        win = fileAndWin.length > 1 ? fileAndWin[1] : "Well done.";
    }

    @Benchmark
    public void firstWin(Counts counts) {
        long ends = System.nanoTime() + Duration.ofSeconds(seconds).toNanos();
        Explorer explorer = new Explorer(ModelledGame.of(built, seed));
        explorer.seek(
                ender -> false,
                state -> state.isOver() && state.turn().plainText().contains(win));
        explorer.search(threads, () -> explorer.sought().isPresent() || System.nanoTime() > ends);
        counts.wins = explorer.sought().isPresent() ? 1 : 0;
        counts.turns = explorer.turnsPlayed();
    }
}
