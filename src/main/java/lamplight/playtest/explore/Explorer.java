package lamplight.playtest.explore;

import lamplight.language.model.GameModel;
import java.util.Optional;
import java.util.function.Predicate;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Output;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.Span;

/** Plays a game by itself, to find its endings, its faults and what no player will see. It knows no game in particular. */
public final class Explorer {
    /** The memory that the states which one thread holds may take. */
    private static final int BYTES_PER_THREAD = 12 << 20;

    private static final int MOST_STATES_COUNTED = 40_000;
    private static final double SHARE_FOR_SEARCHING = 0.9;

    private final TurnBasedGame game;
    private final long seed;
    private final List<Behaviour> behaviours;
    private final Findings findings = new Findings();
    private final Session start;
    private final List<String> rooms;
    private volatile boolean exhausted;

    public Explorer(TurnBasedGame game, long seed, GameModel model) {
        this(game, seed);
    }

    /** Has it look out for an ending whose last turn passes a test. */
    public void seek(Predicate<Turn> isWanted) {
        findings.isSought = isWanted;
    }

    public Optional<Route> sought() {
        return Optional.ofNullable(findings.sought);
    }

    public boolean isExhausted() {
        return exhausted;
    }

    public Explorer(TurnBasedGame game, long seed) {
        this.game = game;
        this.seed = seed;
        this.behaviours = game.behaviours();
        this.start = findings.new Recorder().begin(game, seed);
        this.rooms = game.newSession(seed).inspector().rooms();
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
    public void search(int threads, BooleanSupplier enough) {
        int mostStates = Math.max(64, BYTES_PER_THREAD / start.probe().estimatedBytes());
        Facts facts = new Facts();
        StateArchive archive = new StateArchive(
                new Position(start, Route.START, new BitSet(), start.probe().progress()), mostStates);
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "lamplight-search");
            thread.setDaemon(true);
            return thread;
        });
        try {
            CompletableFuture.allOf(IntStream.range(0, threads)
                            .mapToObj(thread -> CompletableFuture.runAsync(
                                    () -> work(
                                            thread,
                                            facts,
                                            archive,
                                            mostStates,
                                            () -> exhausted || enough.getAsBoolean()),
                                    pool))
                            .toArray(CompletableFuture[]::new))
                    .join();
        } finally {
            pool.shutdown();
        }
    }

    private void work(int thread, Facts facts, StateArchive archive, int mostStates, BooleanSupplier stopped) {
        Findings.Recorder recorder = findings.new Recorder();
        if (thread == 0
                && ExhaustiveSearch.take(start, recorder, Math.min(MOST_STATES_COUNTED, 2 * mostStates), stopped)) {
            exhausted = true;
        }
        LocalSearch search = new LocalSearch(
                facts, archive, recorder, new SplittableRandom(seed * 31 + thread), mostStates / 3, stopped);
        while (!stopped.getAsBoolean()) {
            search.searchOnce(behaviours.size());
        }
    }

    /** The routes to the endings that it has found so far, which are not shortened. */
    public List<Route> endings() {
        return findings.routes().entrySet().stream()
                .filter(found -> !found.getKey().isFault())
                .map(Map.Entry::getValue)
                .toList();
    }

    public long turnsPlayed() {
        return findings.turns.sum();
    }

    public Report.Progress progress() {
        int endings = (int) findings.routes().keySet().stream()
                .filter(outcome -> !outcome.isFault())
                .count();
        int visited = (int) rooms.stream().filter(findings.visited::contains).count();
        return new Report.Progress(
                turnsPlayed(),
                visited,
                rooms.size(),
                findings.fired.size(),
                behaviours.size(),
                endings,
                findings.bestScore.get());
    }

    /** Shortens the routes until it is told to stop. */
    public Report report(BooleanSupplier stopped) {
        Map<Boolean, List<Report.Find>> finds = findings.routes().entrySet().parallelStream()
                .collect(Collectors.partitioningBy(
                        found -> found.getKey().isFault(),
                        Collectors.mapping(
                                found -> describe(
                                        found.getKey(),
                                        new Shortener(start, found.getKey()::reach, stopped)
                                                .shorten(found.getValue().commands())),
                                Collectors.toList())));
        return new Report(
                seed,
                progress(),
                inOrder(requireNonNull(finds.get(false))),
                inOrder(requireNonNull(finds.get(true))),
                rooms.stream().filter(room -> !findings.visited.contains(room)).toList(),
                IntStream.range(0, behaviours.size())
                        .filter(number -> !findings.fired.contains(number))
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

    private Report.Find describe(Outcome outcome, List<String> commands) {
        Session session = game.newSession(seed);
        Turn turn = session.begin();
        for (String command : commands) {
            turn = session.play(command);
        }
        if (outcome.isFault()) {
            Output.Log fault = turn.logs().stream()
                    .filter(log -> log.isFault()
                            && log.source().map(Span::toString).orElse("").equals(outcome.where()))
                    .findFirst()
                    .orElseThrow();
            return new Report.Find(fault.message(), fault.source(), commands);
        }
        return new Report.Find(
                turn.plainText().strip(),
                turn.output().stream()
                        .flatMap(output -> output.source().stream())
                        .reduce((earlier, later) -> later),
                commands);
    }
}
