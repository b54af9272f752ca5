package lamplight.ide.play.agi;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lamplight.agi.engine.AgiGame;
import lamplight.agi.engine.Machine;
import lamplight.agi.engine.SoundTimer;
import lamplight.agi.format.Palette;
import lamplight.agi.model.Bytes;
import lamplight.language.play.Inspector;
import lamplight.language.play.Output;
import lamplight.playtest.GameState;
import lamplight.tasks.Worker;

/** Runs a game on a thread of its own, against the clock. Only that thread touches the machine. */
final class GameLoop {
    private static final long NANOSECONDS_PER_TICK = 1_000_000_000L / Machine.TICKS_PER_SECOND;
    private static final int MILLISECONDS_PER_FRAME = 16;
    private static final int FRAMES_PER_STATE = 15;

    /** A game that has fallen further behind than this slows down instead of hurrying. */
    private static final int MOST_TICKS_AT_ONCE = 8;

    /** What the event thread is shown of a moment in the game. */
    record Snapshot(
            Bytes pixels,
            Palette palette,
            boolean shaking,
            Optional<String> window,
            Optional<Machine.Request> request,
            String gameId,
            boolean over,
            Optional<Output.Log> fault) {}

    /** Hears of the game, on the event thread. */
    interface Listener {
        void show(Snapshot snapshot);

        void show(GameState state);

        /** How far the play has got, as a saved game. */
        void reached(String saved, String place);

        void log(String line);
    }

    private final Listener listener;
    private final SoundPlayer soundPlayer;
    private final Worker deliverer;
    private final BlockingQueue<Consumer<Machine>> tasks = new LinkedBlockingQueue<>();
    private final AtomicBoolean awaitingPaint = new AtomicBoolean();
    private final Set<String> visited = new HashSet<>();
    private Machine machine;
    private List<Inspector.Fact> lastFacts = List.of();
    private Optional<SoundTimer.Playing> heard = Optional.empty();
    private String lastSaved = "";
    private volatile boolean stopped;
    private volatile boolean paused;
    private volatile boolean showsPriorities;

    /** The worker tells whether the game is still open. */
    GameLoop(Machine machine, Listener listener, SoundPlayer soundPlayer, Worker deliverer) {
        this.machine = machine;
        this.listener = listener;
        this.soundPlayer = soundPlayer;
        this.deliverer = deliverer;
    }

    void start() {
        Thread thread = new Thread(this::run, "lamplight-agi");
        thread.setDaemon(true);
        thread.start();
    }

    void submit(Consumer<Machine> work) {
        tasks.add(work);
    }

    /** Goes on with whichever machine the work gives back. */
    void replace(UnaryOperator<Machine> work) {
        submit(old -> machine = work.apply(old));
    }

    void stop() {
        stopped = true;
    }

    void adjust(boolean isPaused, boolean priorities) {
        paused = isPaused;
        showsPriorities = priorities;
    }

    private void run() {
        long played = System.nanoTime();
        try {
            for (int frame = 0; !stopped && !deliverer.isClosed(); frame++) {
                Optional.ofNullable(tasks.poll(MILLISECONDS_PER_FRAME, TimeUnit.MILLISECONDS))
                        .ifPresent(task -> task.accept(machine));
                played = Math.max(played, System.nanoTime() - MOST_TICKS_AT_ONCE * NANOSECONDS_PER_TICK);
                for (long now = System.nanoTime();
                        played + NANOSECONDS_PER_TICK <= now;
                        played += NANOSECONDS_PER_TICK) {
                    if (!paused) {
                        machine.tick();
                    }
                }
                publish(frame % FRAMES_PER_STATE == 0);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            soundPlayer.silence();
        }
    }

    private void publish(boolean withState) {
        Optional<SoundTimer.Playing> playing = machine.sound().filter(sound -> !paused);
        if (!playing.map(SoundTimer.Playing::serial).equals(heard.map(SoundTimer.Playing::serial))) {
            heard = playing;
            playing.ifPresentOrElse(sound -> soundPlayer.play(sound.tune(), sound.attenuation()), soundPlayer::silence);
        }
        machine.takeLog().stream()
                .reduce((earlier, later) -> later)
                .ifPresent(line -> deliver(() -> listener.log(line)));
        if (!awaitingPaint.getAndSet(true)) {
            boolean priorities = showsPriorities;
            Snapshot snapshot = new Snapshot(
                    new Bytes("the screen", machine.frame(priorities)),
                    priorities ? Palette.EGA : machine.palette(),
                    machine.isShaking(),
                    machine.window(),
                    machine.request(),
                    machine.gameId(),
                    machine.isOver(),
                    machine.fault());
            deliver(() -> {
                awaitingPaint.set(false);
                listener.show(snapshot);
            });
        }
        visited.add(AgiGame.roomName(machine.room()));
        if (withState) {
            publishProgress();
            publishState(machine.inspector());
        }
    }

    /** A game that has not begun, or that has stopped, has nothing to go back to. */
    private void publishProgress() {
        String saved = machine.cycles() == 0 || machine.isOver() ? lastSaved : machine.save();
        if (!saved.equals(lastSaved)) {
            lastSaved = saved;
            String place = AgiGame.roomName(machine.room());
            deliver(() -> listener.reached(saved, place));
        }
    }

    private void publishState(Inspector inspector) {
        GameState state = GameState.of(
                inspector,
                lastFacts.isEmpty() ? inspector.facts() : lastFacts,
                AgiGame.roomName(machine.room()),
                Set.copyOf(visited));
        if (!state.facts().equals(lastFacts)) {
            lastFacts = state.facts();
            deliver(() -> listener.show(state));
        }
    }

    /** Runs something on the event thread, unless the game has been stopped by then. */
    void deliver(Runnable outcome) {
        deliverer.deliver(() -> {
            if (!stopped) {
                outcome.run();
            }
        });
    }
}
