package lamplight.project.play;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import lamplight.language.Analysis;
import lamplight.language.play.Renaming;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Step;
import lamplight.project.analysis.GameBuilder;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;

/**
 * Sets a search to work on one game for a while, and holds what it found.
 *
 * @param <R> what the search finds
 */
public abstract class BackgroundSearch<R> {
    /** A search that is going on. Any thread may ask what it is doing. */
    public record Running(Supplier<String> progress, Instant began, Duration allowed) {
        public Duration elapsed() {
            return Duration.between(began, Instant.now());
        }
    }

    /** What a search found in one version of the game, and how long it had. */
    public record Result<R>(Analysis analysis, R found, long seconds) {}

    /** A search that is ready to run. */
    record Search<R>(Supplier<String> progress, Supplier<R> run) {}

    /** Makes a search, on the worker. */
    interface Preparation<R> {
        Search<R> prepare(TurnBasedGame game, BooleanSupplier stopped);
    }

    private final GameBuilder builder;
    private final Worker worker;
    private final Property<Optional<Running>> running = new Property<>(Optional.empty());
    private final Property<Optional<Result<R>>> result = new Property<>(Optional.empty());
    private final AtomicBoolean stopWanted = new AtomicBoolean();
    private boolean isBusy;

    // The renames that came after the search that is going on began, and after the result's did.
    private List<Renaming> renamingsSinceSearch = new ArrayList<>();
    private List<Renaming> renamingsSinceResult = new ArrayList<>();

    BackgroundSearch(GameBuilder builder, Worker worker) {
        this.builder = builder;
        this.worker = worker;
    }

    /** Takes, on the event thread, whatever the search needs from there. */
    abstract Preparation<R> preparation(Analysis analysis, Duration allowed);

    public final void start(Duration allowed) {
        builder.build(built -> {
            if (built.game() instanceof TurnBasedGame game && !isBusy) {
                isBusy = true;
                renamingsSinceSearch = new ArrayList<>();
                stopWanted.set(false);
                Preparation<R> preparation = preparation(built.analysis(), allowed);
                worker.execute(() -> run(built.analysis(), game, preparation, allowed));
            }
        });
    }

    private void run(Analysis analysis, TurnBasedGame game, Preparation<R> preparation, Duration allowed) {
        try {
            Search<R> search = preparation.prepare(game, () -> stopWanted.get() || worker.isClosed());
            Running started = new Running(search.progress(), Instant.now(), allowed);
            worker.deliver(() -> running.set(Optional.of(started)));
            R found = search.run().get();
            long taken = Math.max(1, Math.round(started.elapsed().toMillis() / 1000.0));
            Result<R> outcome = new Result<>(analysis, found, stopWanted.get() ? taken : allowed.toSeconds());
            worker.deliver(() -> {
                renamingsSinceResult = new ArrayList<>(renamingsSinceSearch);
                result.set(Optional.of(outcome));
            });
        } finally {
            worker.deliver(() -> {
                isBusy = false;
                running.set(Optional.empty());
            });
        }
    }

    public final void stop() {
        stopWanted.set(true);
    }

    public final boolean isRunning() {
        return running.get().isPresent();
    }

    /** A route of the latest result as a play, by today's names. */
    final PlayRecord asPlay(long seed, List<String> commands) {
        return PlayRecord.of(
                        seed, commands.stream().<Step>map(Step.Command::new).toList())
                .renamed(renamingsSinceResult);
    }

    final List<Renaming> renamingsSinceResult() {
        return renamingsSinceResult;
    }

    public void rename(Renaming renaming) {
        renamingsSinceSearch.add(renaming);
        renamingsSinceResult.add(renaming);
    }

    public final Property<Optional<Running>> running() {
        return running;
    }

    public final Property<Optional<Result<R>>> result() {
        return result;
    }
}
