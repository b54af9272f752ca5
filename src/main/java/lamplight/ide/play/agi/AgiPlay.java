package lamplight.ide.play.agi;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import lamplight.agi.engine.AgiGame;
import lamplight.agi.engine.Machine;
import lamplight.files.SaveSlots;
import lamplight.files.TextFiles;
import lamplight.ide.play.PlayContext;
import lamplight.ide.play.SavedGameFiles;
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
        /** A new machine is about to run. */
        void reset(AgiGame game, boolean previewing);

        void show(GameLoop.Snapshot snapshot);

        void takeFocus();
    }

    private final PlayContext context;
    private final SoundPlayer soundPlayer;
    private final Display display;
    private Optional<BuiltGame> built = Optional.empty();
    private Optional<GameLoop> loop = Optional.empty();
    private long seed;
    private boolean answering;

    AgiPlay(PlayContext context, SoundPlayer soundPlayer, Display display) {
        this.context = context;
        this.soundPlayer = soundPlayer;
        this.display = display;
        context.game().untilClosed(this::stop);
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
        built.ifPresent(game -> begin(game, false, Optional.empty()));
    }

    @Override
    public void restartWithNewSeed() {
        built.ifPresent(game -> start(game, Optional.empty()));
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

    /** The game waits while its own save.game or restore.game is dealt with. */
    private void answer(Machine.Request request, String gameId) {
        answering = true;
        SavedGameFiles files = context.savedGames();
        SaveSlots slots = files.slotsOf(gameId);
        if (request.saved().isEmpty()) {
            request.slot()
                    .map(slots::file)
                    .ifPresentOrElse(
                            file -> files.restore(file, this), () -> files.chooseAndRestore(context.game(), this));
        } else if (request.slot().isEmpty()) {
            files.store(context.game(), request.saved().get());
        } else {
            files.storeIn(slots, request.slot().get(), request.saved().get());
        }
        submit(Machine::resume);
        display.takeFocus();
    }

    void submit(Consumer<Machine> work) {
        loop.ifPresent(running -> running.submit(work));
    }

    private void stop() {
        loop.ifPresent(GameLoop::stop);
        loop = Optional.empty();
        soundPlayer.silence();
    }

    void preview(BuiltGame game) {
        begin(game, true, Optional.empty());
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
        built = Optional.of(game);
        AgiGame agi = (AgiGame) game.game();
        loop = Optional.of(new GameLoop(
                agi.start(seed), new Listener(), soundPlayer, context.game().playWorker()));
        display.reset(agi, previewing);
    }

    private final class Listener implements GameLoop.Listener {
        @Override
        public void show(GameLoop.Snapshot now) {
            display.show(now);
            if (now.request().isEmpty()) {
                answering = false;
            } else if (!answering) {
                answer(now.request().get(), now.gameId());
            }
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
