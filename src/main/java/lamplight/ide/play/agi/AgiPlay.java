package lamplight.ide.play.agi;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import lamplight.agi.engine.AgiGame;
import lamplight.agi.engine.Machine;
import lamplight.agi.model.Resources;
import lamplight.files.TextFiles;
import lamplight.ide.play.PlayContext;
import lamplight.language.Diagnostic;
import lamplight.language.play.Tweak;
import lamplight.playtest.GameState;
import lamplight.playtest.Timeline;
import lamplight.project.analysis.BuiltGame;
import lamplight.project.play.GameControls;
import lamplight.project.play.PlayRecord;
import lamplight.text.UnreadableException;

/** Starts, stops and changes one AGI game's machine, and keeps the game's state and its plays up to date. */
final class AgiPlay implements GameControls {
    /** Where the machine is shown. */
    interface Display {
        /** Gives the whole view to the game, running, or else to its resources. */
        void reveal(boolean previewing);

        void show(Resources resources);

        void show(BuildStatus status);

        void show(GameLoop.Snapshot snapshot);

        void takeFocus();
    }

    private final PlayContext context;
    private final SoundPlayer soundPlayer;
    private final Display display;
    private final SaveRequests requests;
    private Optional<BuiltGame> newest = Optional.empty();
    private Optional<GameLoop> loop = Optional.empty();
    private Optional<BuildFollower> follower = Optional.empty();
    private long seed;
    private boolean hasEnded;

    AgiPlay(PlayContext context, SoundPlayer soundPlayer, Display display) {
        this.context = context;
        this.soundPlayer = soundPlayer;
        this.display = display;
        requests = new SaveRequests(context, this, () -> {
            submit(Machine::resume);
            display.takeFocus();
        });
        context.game().untilClosed(this::stop);
        context.game().liveReplay().gaps().listen(this::followText);
    }

    /** A game that the player has quit has nowhere to go on from. */
    void run(BuiltGame game) {
        if (loop.isEmpty() || hasEnded) {
            start(game, Optional.empty());
        } else {
            AgiGame agi = noteNewest(game);
            follower.ifPresent(running -> running.moveTo(agi, this::announce));
            display.reveal(false);
        }
    }

    private void announce(BuildStatus outcome) {
        String news = outcome instanceof BuildStatus.CannotCarry refusal
                ? "The play cannot take your edits. " + refusal.reason().message()
                : "The play is where you left it.";
        context.status().say(news + " Restart plays from the start.");
    }

    /** It takes no focus, and leaves a paused game paused. */
    void followText(boolean moves) {
        if (follower.isPresent()) {
            context.game().builder().build(game -> follow(noteNewest(game), moves), this::noteError);
        }
    }

    private void follow(AgiGame game, boolean moves) {
        if (moves) {
            follower.ifPresent(running -> running.moveTo(game, outcome -> {}));
        } else {
            follower.ifPresent(running -> running.compareWith(game));
        }
    }

    private AgiGame noteNewest(BuiltGame game) {
        AgiGame agi = (AgiGame) game.game();
        newest = Optional.of(game);
        display.show(agi.resources());
        return agi;
    }

    private void noteError(Diagnostic error) {
        follower.ifPresent(running -> running.noteError(error));
    }

    @Override
    public void start(BuiltGame game, Optional<String> room) {
        seed = Timeline.freshSeed();
        begin(game, false, room);
    }

    @Override
    public void resume(BuiltGame game, PlayRecord play) {
        seed = play.seed();
        prepare(game, false);
        context.game().plays().begin(play);
        play.savedGame().ifPresent(saved -> submit(machine -> resume(machine, saved)));
        loop.ifPresent(GameLoop::start);
    }

    /** Logic 0 gives the game its id in its first cycle, and a saved game is known by that. */
    private void resume(Machine machine, String saved) {
        try {
            for (int ticks = 0; machine.cycles() == 0 && ticks < Machine.TICKS_PER_SECOND; ticks++) {
                machine.tick();
            }
            machine.restore(saved);
            machine.tick();
        } catch (UnreadableException e) {
            context.game().playWorker().deliver(() -> {
                context.game().plays().setAside();
                context.status().say("The play could not be taken up again. " + e.getMessage());
            });
        }
    }

    @Override
    public void restart() {
        withNewest(game -> begin(game, false, Optional.empty()));
    }

    @Override
    public void restartWithNewSeed() {
        withNewest(game -> start(game, Optional.empty()));
    }

    /** If the text cannot run, the newest build is the last that could. */
    private void withNewest(Consumer<BuiltGame> work) {
        context.game().scheduler().resume();
        context.game().builder().build(work, error -> {
            newest.ifPresent(work);
            noteError(error);
        });
    }

    @Override
    public void tweak(Tweak tweak) {
        submit(machine -> {
            try {
                machine.tweak(tweak);
            } catch (UnreadableException e) {
                context.game()
                        .playWorker()
                        .deliver(() -> context.status().say("Nothing was changed. " + e.getMessage()));
            }
        });
    }

    @Override
    public void save(Consumer<String> store) {
        submit(machine -> {
            String saved = machine.save();
            context.game().playWorker().deliver(() -> store.accept(saved));
        });
    }

    @Override
    public void restore(Path file, Consumer<String> failed) {
        context.game().plays().setAside();
        submit(machine -> {
            try {
                machine.restore(TextFiles.read(file).text());
            } catch (UnreadableException e) {
                context.game().playWorker().deliver(() -> failed.accept(e.getMessage()));
            }
        });
    }

    void submit(Consumer<Machine> work) {
        loop.ifPresent(running -> running.submit(work));
    }

    private void stop() {
        loop.ifPresent(GameLoop::stop);
        loop = Optional.empty();
        follower = Optional.empty();
        soundPlayer.silence();
    }

    void preview(BuiltGame game) {
        if (loop.isEmpty()) {
            begin(game, true, Optional.empty());
        } else {
            noteNewest(game);
            display.reveal(true);
        }
    }

    void adjust(boolean waits, boolean showsPriorities) {
        loop.ifPresent(running -> running.adjust(waits, showsPriorities));
    }

    private void begin(BuiltGame game, boolean previewing, Optional<String> room) {
        prepare(game, previewing);
        context.game().plays().setAside();
        // Logic 0 sets the game up in its first cycle, which a room may rely on.
        room.ifPresent(name -> {
            submit(Machine::tick);
            tweak(new Tweak.Teleport(name));
        });
        loop.ifPresent(GameLoop::start);
    }

    private void prepare(BuiltGame game, boolean previewing) {
        stop();
        GameLoop fresh = new GameLoop(
                noteNewest(game).start(seed),
                new Listener(),
                soundPlayer,
                context.game().playWorker());
        loop = Optional.of(fresh);
        follower = Optional.of(new BuildFollower(fresh, display::show));
        hasEnded = false;
        display.show(new BuildStatus.Current(false));
        display.reveal(previewing);
    }

    private final class Listener implements GameLoop.Listener {
        @Override
        public void show(GameLoop.Snapshot now) {
            hasEnded = now.over() && now.fault().isEmpty();
            display.show(now);
            requests.answerIfNew(now);
        }

        @Override
        public void show(GameState now) {
            context.game().state().set(Optional.of(now));
        }

        @Override
        public void reached(String saved, String place) {
            context.game().plays().replaceCurrent(PlayRecord.ofSavedGame(seed, saved, place));
        }

        @Override
        public void log(String line) {
            context.status().say("The game logged: " + line);
        }
    }
}
