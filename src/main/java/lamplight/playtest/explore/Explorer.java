package lamplight.playtest.explore;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Output;
import lamplight.language.reach.RelevantState;
import lamplight.playtest.search.EndingLog;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.Shortener;
import lamplight.playtest.search.State;
import lamplight.playtest.search.StateGraph;
import lamplight.text.Span;

/** Plays a game by itself, to find its endings, its faults and what no player will see. It knows no game in particular. */
public final class Explorer {
    /** The memory that the states which all its threads hold may take, however many cores there are. */
    private static final int BYTES_FOR_THREADS = 48 << 20;

    private static final int BYTES_PER_ARCHIVE = 8 << 20;
    private static final int MOST_BYTES_PER_THREAD = 12 << 20;
    private static final int BYTES_PER_STATE_BESIDES = 1000;
    private static final int MOST_THREADS = 12;
    private static final double SHARE_FOR_SEARCHING = 0.9;

    private final ModelledGame game;
    private final List<Behaviour> behaviours;
    private final Findings findings;
    private final State start;
    private final List<String> rooms;
    private IntPredicate isPreferred = behaviour -> false;
    private volatile boolean exhausted;

    public Explorer(ModelledGame game) {
        this.game = game;
        this.findings = new Findings(game.game());
        this.behaviours = game.game().behaviours();
        this.start = game.start();
        this.rooms = start.session().inspector().rooms();
        findings.record(start);
    }

    /** Has it aim first for the endings of some behaviours, and keep the first state that is wanted. */
    public void seek(IntPredicate enders, Predicate<State> isWanted) {
        isPreferred = enders;
        findings.isSought = isWanted;
    }

    public Optional<State> sought() {
        return Optional.ofNullable(findings.sought);
    }

    /** Explores on every core. Being stopped ends the search, and leaves a moment for shortening the routes. */
    public Report run(Duration time, BooleanSupplier stopped) {
        int threads = Runtime.getRuntime().availableProcessors();
        long searchEnds = System.nanoTime() + (long) (time.toNanos() * SHARE_FOR_SEARCHING);
        search(threads, () -> stopped.getAsBoolean() || System.nanoTime() > searchEnds);
        long left = (long) (time.toNanos() * (1 - SHARE_FOR_SEARCHING));
        long ends = System.nanoTime()
                + (stopped.getAsBoolean() ? Math.min(left, Duration.ofSeconds(1).toNanos()) : left);
        return report(() -> System.nanoTime() > ends);
    }

    /** With one thread, and a condition that does not depend on the clock, it does the same each time. */
    public void search(int cores, BooleanSupplier enough) {
        int threads = Math.min(MOST_THREADS, cores);
        Targets targets = new Targets(game, isPreferred, findings, statesIn(BYTES_PER_ARCHIVE));
        int mostStates = statesIn(Math.min(MOST_BYTES_PER_THREAD, BYTES_FOR_THREADS / threads));
        BooleanSupplier stopped = () -> exhausted || enough.getAsBoolean();
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "lamplight-search");
            thread.setDaemon(true);
            return thread;
        });
        try {
            CompletableFuture.allOf(IntStream.range(0, threads)
                            .mapToObj(thread ->
                                    CompletableFuture.runAsync(() -> work(thread, targets, mostStates, stopped), pool))
                            .toArray(CompletableFuture[]::new))
                    .join();
        } finally {
            pool.shutdown();
        }
    }

    private int statesIn(int bytes) {
        return Math.max(64, bytes / (start.probe().estimatedBytes() + BYTES_PER_STATE_BESIDES));
    }

    /** It gives up on a game of chance, in which another seed might do better. */
    private boolean visitsEveryState(RelevantState relevant, BooleanSupplier stopped) {
        AtomicBoolean isLeftToChance = new AtomicBoolean();
        Predicate<State> onlyWatches = state -> {
            if (relevant.isLeftToChance(state.session())) {
                isLeftToChance.set(true);
            } else if (state.route().length() > 0 && !isLeftToChance.get()) {
                findings.record(state);
            }
            return false;
        };
        StateGraph graph = new StateGraph(game, relevant, onlyWatches, 2 * MOST_BYTES_PER_THREAD);
        return game.openings().stream()
                        .allMatch(opening -> opening.snapshot(relevant).key()
                                == start.snapshot(relevant).key())
                && graph.grow(() -> isLeftToChance.get() || stopped.getAsBoolean())
                && !isLeftToChance.get();
    }

    private void work(int thread, Targets targets, int mostStates, BooleanSupplier stopped) {
        if (thread == 0 && visitsEveryState(targets.graph.state, stopped)) {
            exhausted = true;
        }
        Scout scout = new Scout(targets, findings, new SplittableRandom(game.seed() * 31 + thread), mostStates);
        while (!stopped.getAsBoolean()) {
            scout.goOut(stopped);
        }
    }

    /** A play to each ending that it has found so far, which is not shortened. */
    public List<State> endings() {
        return findings.endings.plays();
    }

    public long turnsPlayed() {
        return findings.turns.sum();
    }

    public Report.Progress progress() {
        int visited = (int) rooms.stream()
                .filter(Set.copyOf(findings.visited.values())::contains)
                .count();
        return new Report.Progress(
                turnsPlayed(),
                visited,
                rooms.size(),
                findings.fired.size(),
                behaviours.size(),
                endings().size(),
                findings.bestScore.get());
    }

    /** Shortens the routes until it is told to stop. */
    public Report report(BooleanSupplier stopped) {
        Stream<Report.Find> endings = endings().parallelStream().map(found -> {
            EndingLog.Variant ending = findings.endings.endingOf(found);
            State end = shortened(
                    found,
                    state -> state.isOver() && findings.endings.endingOf(state).equals(ending),
                    stopped);
            Optional<Span> lastLine = end.turn().output().stream()
                    .flatMap(output -> output.source().stream())
                    .reduce((earlier, later) -> later);
            return new Report.Find(
                    end.turn().plainText().strip(), lastLine, end.route().commands());
        });
        Stream<Report.Find> faults = findings.faults().entrySet().parallelStream()
                .map(found -> {
                    State end = shortened(
                            found.getValue(), state -> found.getKey().in(state).isPresent(), stopped);
                    Output.Log fault = found.getKey().in(end).orElseThrow();
                    return new Report.Find(
                            fault.message(), fault.source(), end.route().commands());
                });
        return new Report(
                game.seed(),
                progress(),
                inOrder(endings.toList()),
                inOrder(faults.toList()),
                rooms.stream()
                        .filter(room -> !findings.visited.containsValue(room))
                        .toList(),
                IntStream.range(0, behaviours.size())
                        .filter(number -> !findings.hasFired(number))
                        .mapToObj(behaviours::get)
                        .toList(),
                exhausted);
    }

    /** The longest route first, because it is the likeliest to be the win. */
    private static List<Report.Find> inOrder(List<Report.Find> finds) {
        Set<String> told = new HashSet<>();
        return finds.stream()
                .sorted(Comparator.comparingInt(
                                (Report.Find find) -> -find.commands().size())
                        .thenComparing(Report.Find::text))
                .filter(find -> told.add(find.text() + find.source()))
                .toList();
    }

    private State shortened(State end, Predicate<State> isAsGood, BooleanSupplier stopped) {
        return start.follow(new Shortener(start, (from, commands) -> from.find(commands, isAsGood), stopped)
                .shorten(end.route().commands()));
    }
}
