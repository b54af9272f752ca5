package lamplight.project.play;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lamplight.files.TextFiles;
import lamplight.language.Analysis;
import lamplight.language.play.EngineListener;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.play.Tweak;
import lamplight.playtest.Replay;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;
import lamplight.project.analysis.BuiltGame;
import lamplight.project.analysis.GameBuilder;
import lamplight.project.analysis.MainFile;
import lamplight.tasks.Property;
import lamplight.tasks.Signal;
import lamplight.tasks.Worker;

/** Runs the game on its own thread, one request after another, and publishes each new state of play. */
public final class PlayController implements GameControls {

    private final Worker player;
    private final Consumer<String> status;
    private final Property<Optional<Play>> play = new Property<>(Optional.empty());
    private final Signal<Play> started = new Signal<>();

    /** Counts the requests that make a replay in progress pointless. */
    private final AtomicInteger fresh = new AtomicInteger();

    /** The player thread's own view of the play, which is ahead of the published one while requests are queued. */
    private Optional<Play> latest = Optional.empty();

    public PlayController(Worker player, Consumer<String> status) {

        this.player = player;
        this.status = status;
    }

    /** Starts a game: at its beginning, or in a room of the author's choosing. */
    public void run(GameBuilder builder, Optional<String> room) {
        List<Step> steps = room.stream()
                .<Step>map(name -> new Step.Change(new Tweak.Teleport(name)))
                .toList();
        open(builder, Timeline.freshSeed(), steps, steps.size());
    }

    public void stop() {
        cancelReplays();
        player.compute(
                () -> {
                    latest = Optional.empty();
                    return latest;
                },
                play::set);
    }

    /** Starts a game, takes so many of some steps, and keeps the rest for later. */
    public void open(GameBuilder builder, long seed, List<Step> steps, int taken) {
        builder.build(built -> {
            if (built.game() instanceof TurnBasedGame game) {
                BooleanSupplier cancelled = cancelReplays();
                player.compute(
                        () -> {
                            Play first = begin(built, game, seed);
                            latest = Optional.of(steps.isEmpty() ? first : first.goingOn(steps, taken, cancelled));
                            return latest.get();
                        },
                        this::publishStart);
            }
        });
    }

    private static Play begin(BuiltGame built, TurnBasedGame game, long seed) {
        return Play.of(built, Replay.of(game, seed, List.of()), Play.Arrival.PLAYED);
    }

    private void publishStart(Play first) {
        play.set(Optional.of(first));
        started.send(first);
    }

    /** Cancels the replays that were asked for so far, and returns what tells the next one of its own cancelling. */
    private BooleanSupplier cancelReplays() {
        int request = fresh.incrementAndGet();
        return () -> fresh.get() != request;
    }

    /** Builds the game that is being played from a newer analysis, and replays it. */
    void replay(MainFile main, Analysis analysis) {
        BooleanSupplier cancelled = cancelReplays();
        change(now -> {
            boolean wanted =
                    !cancelled.getAsBoolean() && main.equals(now.built().main());
            if (wanted && analysis.game().orElse(null) instanceof TurnBasedGame game) {
                return now.replayedIn(new BuiltGame(main, analysis, game), game, cancelled);
            }
            return now;
        });
    }

    public void send(String command) {
        change(now ->
                now.timeline().offers(command) ? now.advancedTo(now.timeline().play(command)) : now);
    }

    @Override
    public void tweak(Tweak tweak) {
        take(() -> new Step.Change(tweak), why -> status.accept("Nothing was changed. " + why));
    }

    @Override
    public void restore(Path file, Consumer<String> failed) {
        take(() -> new Step.Restore(TextFiles.read(file).text()), failed);
    }

    private void take(Worker.Task<Step> step, Consumer<String> failed) {
        player.attempt(
                () -> {
                    Play now = latest.orElseThrow();
                    latest = Optional.of(now.advancedTo(now.timeline().take(step.run(), EngineListener.NONE)));
                    return latest;
                },
                play::set,
                failed);
    }

    @Override
    public void restart() {
        cancelReplays();
        change(now -> begin(now.built(), now.timeline().game(), now.timeline().seed()));
    }

    @Override
    public void restartWithNewSeed() {
        cancelReplays();
        change(now -> begin(now.built(), now.timeline().game(), Timeline.freshSeed()));
    }

    public void stepBack() {
        change(now -> now.rewoundTo(now.timeline().number() - 1));
    }

    public void rewindTo(int turn) {
        change(now -> now.rewoundTo(turn));
    }

    public void stepForward() {
        change(now -> now.goingOn(now.replay().waiting(), 1, () -> false));
    }

    /** Takes the steps that were kept, after leaving out so many of them. */
    public void goOn(int skipped) {
        int request = fresh.get();
        change(now -> now.goingOn(
                now.replay().waiting().stream().skip(skipped).toList(),
                Integer.MAX_VALUE,
                () -> fresh.get() != request));
    }

    public void playIn(List<Step> steps) {
        int request = fresh.get();
        change(now -> now.goingOn(steps, Integer.MAX_VALUE, () -> fresh.get() != request));
    }

    private void change(UnaryOperator<Play> change) {
        player.compute(
                () -> {
                    latest = latest.map(change);
                    return latest;
                },
                play::set);
    }

    @Override
    public void save(Consumer<String> store) {
        play.get().ifPresent(now -> player.compute(now.timeline()::save, store));
    }

    public boolean isPlaying() {
        return play.get().isPresent();
    }

    public boolean canStepBack() {
        return play.get().filter(now -> now.timeline().number() > 0).isPresent();
    }

    public boolean canStepForward() {
        return play.get().filter(now -> !now.replay().waiting().isEmpty()).isPresent();
    }

    public Property<Optional<Play>> play() {
        return play;
    }

    /** Each game that the author has just asked to play. */
    public Signal<Play> started() {
        return started;
    }
}
