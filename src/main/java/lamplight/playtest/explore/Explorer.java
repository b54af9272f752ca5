package lamplight.playtest.explore;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamplight.language.model.GameModel;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Output;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.Span;

/** Plays a game by itself, to find its endings, its faults and what no player will see. It knows no game in particular. */
public final class Explorer {
    /** The memory that the states which all its threads hold may take, however many cores there are. */
    private static final int BYTES_FOR_THREADS = 48 << 20;

    private static final int BYTES_FOR_ARCHIVE = 12 << 20;
    private static final int MOST_BYTES_PER_THREAD = 12 << 20;
    private static final int AIMED_WORK_PER_LOCAL = 2;

    /** Choosing where a search starts takes about as long as this many turns. */
    private static final int LEAST_WORK = 100;

    private static final int MOST_THREADS = 12;
    private static final int MOST_STATES_COUNTED = 60_000;
    private static final double SHARE_FOR_SEARCHING = 0.9;

    private final TurnBasedGame game;
    private final long seed;
    private final Function<Session, GameModel> modelling;
    private final List<Behaviour> behaviours;
    private final Findings findings = new Findings();
    private final Session start;
    private final List<String> rooms;
    private volatile boolean exhausted;

    public Explorer(TurnBasedGame game, long seed) {
        this(game, seed, start -> start.probe().model(List.of()));
    }

    /** For a caller that has made the model of the game's start already. */
    public Explorer(TurnBasedGame game, long seed, Function<Session, GameModel> modelling) {
        this.game = game;
        this.seed = seed;
        this.modelling = modelling;
        this.behaviours = game.behaviours();
        this.start = findings.new Recorder().begin(game, seed);
        this.rooms = game.newSession(seed).inspector().rooms();
    }

    /** Has it aim first for an ending whose words pass a test, and keep the first route that comes to one. */
    public void seek(Predicate<String> isWanted) {
        findings.isSought = isWanted;
    }

    public Optional<Route> sought() {
        return Optional.ofNullable(findings.sought);
    }

    /** Whether a behaviour has ended the game. */
    public boolean hasEnded(int behaviour) {
        return findings.enders.contains(behaviour);
    }

    /** Whether it has seen every state. */
    public boolean isExhausted() {
        return exhausted;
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
        GameModel model = modelling.apply(start);
        model.endings().forEach(ending -> findings.canEnd.set(ending.behaviour()));
        Position first =
                new Position(start, Route.START, new BitSet(), start.probe().progress());
        Shared shared = new Shared(
                new Aims(model, start, ending -> findings.isSought.test(ending.words())),
                new Facts(),
                new StateArchive(first, statesIn(BYTES_FOR_ARCHIVE)),
                behaviours.size(),
                statesIn(Math.min(MOST_BYTES_PER_THREAD, BYTES_FOR_THREADS / threads)),
                () -> exhausted || enough.getAsBoolean());
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "lamplight-search");
            thread.setDaemon(true);
            return thread;
        });
        try {
            CompletableFuture.allOf(IntStream.range(0, threads)
                            .mapToObj(thread -> CompletableFuture.runAsync(() -> work(thread, shared), pool))
                            .toArray(CompletableFuture[]::new))
                    .join();
        } finally {
            pool.shutdown();
        }
    }

    private int statesIn(int bytes) {
        return Math.max(64, bytes / start.probe().estimatedBytes());
    }

    /** The two kinds of search take turns, and each goes on from what the other has found. */
    private void work(int thread, Shared shared) {
        Findings.Recorder recorder = findings.new Recorder();
        int mostCounted = Math.min(MOST_STATES_COUNTED, statesIn(2 * MOST_BYTES_PER_THREAD));
        if (thread == 0
                && ExhaustiveSearch.take(start, shared.aims().graph.state, recorder, mostCounted, shared.stopped())) {
            exhausted = true;
        }
        SplittableRandom random = new SplittableRandom(seed * 31 + thread);
        LocalSearch local = new LocalSearch(shared, recorder, random);
        AimedSearch aimed = new AimedSearch(shared, local, recorder, random);
        long localLead = 0;
        while (!shared.stopped().getAsBoolean()) {
            long workBefore = recorder.turnsPlayed() + aimed.planningWork();
            boolean isLocalsTurn = localLead < 0 || shared.aims().isEmpty();
            if (isLocalsTurn) {
                local.searchOnce(aimed.sometimesNearEnding(), aimed::noteNearness);
            } else {
                aimed.searchOnce();
            }
            long work = LEAST_WORK + recorder.turnsPlayed() + aimed.planningWork() - workBefore;
            localLead += isLocalsTurn ? work * AIMED_WORK_PER_LOCAL : -work;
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
