package lamplight.project.walkthroughs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lamplight.language.Language;
import lamplight.language.play.EngineListener;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Coverage;
import lamplight.playtest.Verdict;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.project.analysis.AnalysisScheduler;
import lamplight.project.analysis.BuiltGame;
import lamplight.project.analysis.GameBuilder;
import lamplight.tasks.EventLoop;
import lamplight.tasks.Property;
import lamplight.tasks.Signal;
import lamplight.tasks.Worker;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.UnreadableException;

/** Replays one game's walkthroughs, and again after each edit for as long as somebody is looking at the results. */
public final class WalkthroughRunner {
    private static final int QUIET_MILLISECONDS = 600;

    /**
     * How they all fared.
     *
     * @param unreached the lines that none of them reached
     * @param isOutOfDate whether the text cannot run, so that they were played in the last game that could
     */
    public record Results(List<WalkthroughResult> all, List<Span> unreached, boolean isOutOfDate) {
        public long failures() {
            return all.stream().filter(result -> !result.passed()).count();
        }
    }

    private final GameBuilder builder;
    private final Supplier<WalkthroughTexts> texts;
    private final Worker worker;
    private final AtomicInteger runs = new AtomicInteger();
    private final Property<Optional<Results>> results = new Property<>(Optional.empty());
    private final Property<Boolean> watched = new Property<>(false);
    private final Property<Boolean> showsUnreached = new Property<>(false);
    private final Signal<String> failures = new Signal<>();
    private Optional<TurnBasedGame> lastGood = Optional.empty();

    /** Each file as it first passed, by its text, with any score and ending that it leaves out. Only the worker uses this. */
    private final Map<String, Walkthrough> completed = new HashMap<>();

    public WalkthroughRunner(
            GameBuilder builder,
            AnalysisScheduler scheduler,
            Supplier<WalkthroughTexts> texts,
            Worker worker,
            EventLoop loop) {
        this.builder = builder;
        this.texts = texts;
        this.worker = worker;
        scheduler.analysis().onChange(loop.delay(QUIET_MILLISECONDS, this::refresh)::restart);
        watched.onChange(this::refresh);
        showsUnreached.onChange(this::refresh);
    }

    /** Runs them because the author asked, who is shown the first error if the game cannot run. */
    public void runAll(Consumer<Results> then) {
        builder.build(built -> run(built, then));
    }

    /** Runs them again if somebody is looking. */
    public void refresh() {
        if (watched.get() || showsUnreached.get()) {
            builder.build(built -> run(built, outcome -> {}), error -> run(true, outcome -> {}));
        }
    }

    private void run(BuiltGame built, Consumer<Results> then) {
        if (built.game() instanceof TurnBasedGame game) {
            lastGood = Optional.of(game);
            run(false, then);
        }
    }

    private void run(boolean isOutOfDate, Consumer<Results> then) {
        int run = runs.incrementAndGet();
        BooleanSupplier cancelled = () -> runs.get() != run || worker.isClosed();
        WalkthroughTexts current = texts.get();
        Optional<TurnBasedGame> game = lastGood;
        worker.attempt(
                () -> checkAll(current, game, isOutOfDate, cancelled),
                outcome -> {
                    if (!cancelled.getAsBoolean()) {
                        results.set(Optional.of(outcome));
                        then.accept(outcome);
                    }
                },
                failures::send);
    }

    private Results checkAll(
            WalkthroughTexts current, Optional<TurnBasedGame> game, boolean isOutOfDate, BooleanSupplier cancelled)
            throws UnreadableException {
        Coverage coverage = new Coverage();
        List<WalkthroughResult> all = new ArrayList<>();
        for (Path file : current.all()) {
            all.add(game.map(runnable -> check(file, current, runnable, coverage, cancelled))
                    .orElseGet(() -> WalkthroughResult.notPlayed(file, "It will be played when the game can run.")));
        }
        return new Results(all, game.map(coverage::unreachedIn).orElse(List.of()), isOutOfDate);
    }

    /** Plays one of them in the game as it stands, for a change that must not rest on an old result. */
    public void checkAgain(Path file, Consumer<WalkthroughResult> then) {
        builder.build(built -> {
            WalkthroughTexts current = texts.get();
            worker.compute(
                    () -> check(file, current, (TurnBasedGame) built.game(), EngineListener.NONE, worker::isClosed),
                    then);
        });
    }

    private WalkthroughResult check(
            Path file,
            WalkthroughTexts current,
            TurnBasedGame game,
            EngineListener listener,
            BooleanSupplier cancelled) {
        try {
            Source source = current.read(file);
            Language language = current.main().language();
            Walkthrough walkthrough = WalkthroughFormat.read(source, language);
            Verdict verdict = completed.getOrDefault(source.text(), walkthrough).check(game, listener, cancelled);
            if (verdict.passed()
                    && (walkthrough.score().isEmpty() || walkthrough.ending().isEmpty())) {
                completed.computeIfAbsent(source.text(), text -> verdict.accepted(language));
            }
            return WalkthroughResult.of(file, source.text(), verdict, game);
        } catch (UnreadableException e) {
            return WalkthroughResult.notPlayed(file, e.getMessage());
        }
    }

    public Property<Optional<Results>> results() {
        return results;
    }

    /** Whether the results are on show. */
    public Property<Boolean> watched() {
        return watched;
    }

    public Property<Boolean> showsUnreached() {
        return showsUnreached;
    }

    /** Why they could not be listed, each time that they could not. */
    public Signal<String> failures() {
        return failures;
    }
}
