package lamplight.project.play;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import lamplight.files.TextFiles;
import lamplight.language.Analysis;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Renaming;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.play.Tweak;
import lamplight.playtest.Replay;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;
import lamplight.project.analysis.BuiltGame;
import lamplight.project.analysis.MainFile;
import lamplight.tasks.Property;
import lamplight.tasks.Signal;
import lamplight.tasks.Worker;

/** Runs one turn-based game on its own thread, one request after another, and publishes each new state of play. */
public final class PlayController implements GameControls {
    private final Worker player;
    private final PlayHistory history;
    private final Property<Optional<Play>> play = new Property<>(Optional.empty());
    private final Signal<String> refusals = new Signal<>();

    /** Counts the requests that make a replay in progress pointless. */
    private final AtomicInteger fresh = new AtomicInteger();

    /** The player thread's own view of the play, which is ahead of the published one while requests are queued. */
    private Optional<Play> latest = Optional.empty();

    /** Every rename so far. A play keeps the old names until it has been replayed in a game that has the new. */
    private final List<Renaming> renamings = new ArrayList<>();

    // How many of those the player thread's play has had, and how many the published one.
    private int renamedInLatest;
    private int renamedInPublished;

    public PlayController(Worker player, PlayHistory history) {
        this.player = player;
        this.history = history;
    }

    @Override
    public void start(BuiltGame built, Optional<String> room) {
        List<Step> steps = room.stream()
                .<Step>map(name -> new Step.Change(new Tweak.Teleport(name)))
                .toList();
        open(built, Timeline.freshSeed(), steps, steps.size());
    }

    @Override
    public void resume(BuiltGame built, PlayRecord record) {
        open(built, record.seed(), record.steps(), record.turn());
    }

    /** Starts a play, takes so many of some steps, and keeps the rest for later. */
    private void open(BuiltGame built, long seed, List<Step> steps, int taken) {
        BooleanSupplier cancelled = cancelReplays();
        int renamed = renamings.size();
        player.execute(() -> {
            renamedInLatest = renamed;
            Play first = begin(built, seed);
            publish(steps.isEmpty() ? first : first.goingOn(steps, taken, cancelled), history::begin);
        });
    }

    private static Play begin(BuiltGame built, long seed) {
        return Play.of(built, Replay.of((TurnBasedGame) built.game(), seed, List.of()), Play.Arrival.PLAYED);
    }

    /** Cancels the replays that were asked for so far, and returns what tells the next one of its own cancelling. */
    private BooleanSupplier cancelReplays() {
        fresh.incrementAndGet();
        return whenOvertaken();
    }

    private BooleanSupplier whenOvertaken() {
        int request = fresh.get();
        return () -> fresh.get() != request || player.isClosed();
    }

    /** Builds the game from a newer analysis, and replays it. */
    void replay(MainFile main, Analysis analysis) {
        BooleanSupplier cancelled = cancelReplays();
        List<Renaming> all = List.copyOf(renamings);
        change(now -> {
            if (cancelled.getAsBoolean() || !(analysis.game().orElse(null) instanceof TurnBasedGame game)) {
                return now;
            }
            Play again = now.replayedIn(
                    new BuiltGame(main, analysis, game), game, all.subList(renamedInLatest, all.size()), cancelled);
            renamedInLatest = again.equals(now) ? renamedInLatest : all.size();
            return again;
        });
    }

    /** Changes the recent plays at once, and the running one when it is next replayed. */
    public void rename(Renaming renaming) {
        renamings.add(renaming);
        history.rename(renaming);
    }

    boolean hasOldNames() {
        return renamedInPublished < renamings.size();
    }

    public void send(String command) {
        change(now ->
                now.timeline().offers(command) ? now.advancedTo(now.timeline().play(command)) : now);
    }

    @Override
    public void tweak(Tweak tweak) {
        take(() -> new Step.Change(tweak), why -> refusals.send("Nothing was changed. " + why));
    }

    @Override
    public void restore(Path file, Consumer<String> failed) {
        take(() -> new Step.Restore(TextFiles.read(file).text()), failed);
    }

    private void take(Worker.Task<Step> step, Consumer<String> failed) {
        player.perform(
                () -> {
                    Play now = latest.orElseThrow();
                    publish(now.advancedTo(now.timeline().take(step.run(), EngineListener.NONE)), history::advance);
                },
                () -> {},
                failed);
    }

    @Override
    public void restart() {
        restartWith(now -> now.timeline().seed());
    }

    @Override
    public void restartWithNewSeed() {
        restartWith(now -> Timeline.freshSeed());
    }

    private void restartWith(ToLongFunction<Play> seed) {
        cancelReplays();
        player.execute(() ->
                latest.ifPresent(now -> publish(begin(now.built(), seed.applyAsLong(now)), history::begin)));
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
        BooleanSupplier cancelled = whenOvertaken();
        change(now ->
                now.goingOn(now.replay().waiting().stream().skip(skipped).toList(), Integer.MAX_VALUE, cancelled));
    }

    public void playIn(List<Step> steps) {
        BooleanSupplier cancelled = whenOvertaken();
        change(now -> now.goingOn(steps, Integer.MAX_VALUE, cancelled));
    }

    private void change(UnaryOperator<Play> change) {
        player.execute(() -> latest.ifPresent(now -> publish(change.apply(now), history::advance)));
    }

    private void publish(Play next, Consumer<PlayRecord> note) {
        latest = Optional.of(next);
        PlayRecord record = next.toRecord();
        int renamed = renamedInLatest;
        player.deliver(() -> {
            renamedInPublished = renamed;
            note.accept(record.renamed(renamings.subList(renamed, renamings.size())));
            play.set(Optional.of(next));
        });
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

    /** Why each change by hand that could not be made was not. */
    public Signal<String> refusals() {
        return refusals;
    }
}
