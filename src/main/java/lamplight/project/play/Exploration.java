package lamplight.project.play;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import lamplight.language.Analysis;
import lamplight.language.play.Renaming;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Timeline;
import lamplight.playtest.explore.Explorer;
import lamplight.playtest.explore.Report;
import lamplight.project.analysis.GameBuilder;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;

/** Sets the explorer to work on one game, and holds what it found. */
public final class Exploration {
    /** A search that is going on. Its explorer may be asked for its progress from any thread. */
    public record Search(Explorer explorer, Instant began, Duration allowed) {
        public Duration elapsed() {
            return Duration.between(began, Instant.now());
        }
    }

    /** What a search found in one version of the game, and how long it had. */
    public record Result(Analysis analysis, Report report, long seconds) {}

    private final GameBuilder builder;
    private final Worker worker;
    private final Property<Optional<Search>> search = new Property<>(Optional.empty());
    private final Property<Optional<Result>> result = new Property<>(Optional.empty());
    private final AtomicBoolean stopWanted = new AtomicBoolean();
    private boolean running;

    // The renames that came after the search that is going on began, and after the result's did.
    private List<Renaming> renamingsSinceSearch = new ArrayList<>();
    private List<Renaming> renamingsSinceResult = new ArrayList<>();

    public Exploration(GameBuilder builder, Worker worker) {
        this.builder = builder;
        this.worker = worker;
    }

    public void start(Duration allowed) {
        builder.build(built -> {
            if (built.game() instanceof TurnBasedGame game && !running) {
                running = true;
                renamingsSinceSearch = new ArrayList<>();
                stopWanted.set(false);
                worker.execute(() -> explore(built.analysis(), game, allowed));
            }
        });
    }

    private void explore(Analysis analysis, TurnBasedGame game, Duration allowed) {
        try {
            Search started = new Search(new Explorer(game, Timeline.freshSeed()), Instant.now(), allowed);
            worker.deliver(() -> search.set(Optional.of(started)));
            Report report = started.explorer().run(allowed, () -> stopWanted.get() || worker.isClosed());
            long taken = Math.max(1, Math.round(started.elapsed().toMillis() / 1000.0));
            Result found = new Result(analysis, report, stopWanted.get() ? taken : allowed.toSeconds());
            worker.deliver(() -> {
                renamingsSinceResult = new ArrayList<>(renamingsSinceSearch);
                result.set(Optional.of(found));
            });
        } finally {
            worker.deliver(() -> {
                running = false;
                search.set(Optional.empty());
            });
        }
    }

    public void stop() {
        stopWanted.set(true);
    }

    public boolean isRunning() {
        return search.get().isPresent();
    }

    /** The route to one of the latest result's finds, as a play. */
    public PlayRecord routeTo(Report.Find find) {
        return PlayRecord.of(result.get().orElseThrow().report().seed(), find.steps())
                .renamed(renamingsSinceResult);
    }

    public void rename(Renaming renaming) {
        renamingsSinceSearch.add(renaming);
        renamingsSinceResult.add(renaming);
    }

    public Property<Optional<Search>> search() {
        return search;
    }

    public Property<Optional<Result>> result() {
        return result;
    }
}
