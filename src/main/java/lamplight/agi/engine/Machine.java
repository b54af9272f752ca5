package lamplight.agi.engine;

import java.util.List;
import java.util.Optional;
import lamplight.agi.format.Palette;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.Var;
import lamplight.language.play.Inspector;
import lamplight.language.play.Output;
import lamplight.language.play.Tweak;
import lamplight.text.Span;
import lamplight.text.UnreadableException;

/** One play of an AGI game. It has no clock: time passes only in {@link #tick}, so a seed and timed keys decide everything. */
public final class Machine {
    public static final int TICKS_PER_SECOND = 120;

    private static final int MOST_KEYS_WAITING = 200;

    /**
     * The game is waiting for a saved game to be stored, or else to be given one.
     *
     * @param slot the name to use without asking, if the game has given one
     */
    public record Request(Optional<String> saved, Optional<String> slot) {}

    private final MachineParts parts;
    private final State state;
    private final LogicRunner scan;
    private final CycleRunner cycle;
    private final ScanHistory history = new ScanHistory();
    private AgiGame game;
    private Optional<Output.Log> fault = Optional.empty();

    Machine(AgiGame game, MachineParts parts) {
        this.game = game;
        this.parts = parts;
        state = parts.state;
        scan = new LogicRunner(parts, () -> history.noteScanStart(parts));
        cycle = new CycleRunner(parts, scan);
    }

    public void press(int key) {
        if (!isOver() && parts.keys.size() < MOST_KEYS_WAITING) {
            parts.keys.add(key);
            history.noteInput(again -> again.press(key));
        }
    }

    public void release(int key) {
        if (state.holdsKeys && state.playerSteers && Keys.DIRECTIONS.contains(key) && parts.waiting.isEmpty()) {
            press(Keys.STOP);
        }
    }

    /** Says where the pointer is, in the screen's pixels. */
    public void point(int x, int y) {
        parts.mouse.x = x / 2;
        parts.mouse.y = y;
    }

    /** Says which of the {@link Mouse}'s buttons is down, if any is. */
    public void holdButton(int button) {
        int x = parts.mouse.x;
        int y = parts.mouse.y;
        parts.mouse.hold(button);
        history.noteInput(again -> {
            again.point(2 * x, y);
            again.holdButton(button);
        });
    }

    public void tick() {
        if (!isOver() && parts.request.isEmpty()) {
            guarded(cycle::tick);
            history.noteTick();
        }
    }

    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (AgiException failure) {
            parts.soundTimer.stop();
            state.set(Var.ERROR_NUMBER, 1);
            state.set(Var.ERROR_PARAMETER, scan.logicNumber());
            Optional<Span> source = scan.offset().stream()
                    .boxed()
                    .findFirst()
                    .flatMap(offset -> game.sourceOf(scan.logicNumber(), offset));
            fault = Optional.of(new Output.Log(true, failure.getMessage(), source));
        }
    }

    public long cycles() {
        return cycle.finished();
    }

    public boolean isOver() {
        return parts.over || fault.isPresent();
    }

    /** What stopped the game, if it did not end by itself. */
    public Optional<Output.Log> fault() {
        return fault;
    }

    /** The colour of each of the screen's pixels. With {@code priorities}, the picture shows those instead. */
    public byte[] frame(boolean priorities) {
        if (!priorities) {
            return parts.screen.colours();
        }
        byte[] shown = parts.screen.copy();
        parts.spriteRenderer.show(SpriteRenderer.Area.ALL, parts.spriteRenderer.scene.priority);
        byte[] frame = parts.screen.colours();
        parts.screen.restore(shown);
        return frame;
    }

    /** What the frame's colours look like. */
    public Palette palette() {
        return parts.cache.palette(state.palette).orElse(Palette.EGA);
    }

    public boolean isShaking() {
        return parts.shaking;
    }

    /** The words in the window that is up. */
    public Optional<String> window() {
        return parts.textRenderer.window();
    }

    public Optional<SoundTimer.Playing> sound() {
        return parts.soundTimer.playing();
    }

    /** What the game has logged since this was last asked. */
    public List<String> takeLog() {
        List<String> lines = List.copyOf(parts.log);
        parts.log.clear();
        return lines;
    }

    public Optional<Request> request() {
        return parts.request;
    }

    /** Lets the game go on after its request has been met or turned down. */
    public void resume() {
        parts.request = Optional.empty();
        history.noteInput(Machine::resume);
    }

    public String gameId() {
        return state.gameId;
    }

    public String save() {
        return SaveCodec.write(state);
    }

    public void restore(String saved) throws UnreadableException {
        parts.transitions.restore(saved);
        unblock();
        guarded(cycle::beginScanAgain);
    }

    private void unblock() {
        parts.waiting = Optional.empty();
        parts.over = false;
        parts.work = 0;
        fault = Optional.empty();
        state.clearError();
    }

    public int room() {
        return state.room();
    }

    public Inspector inspector() {
        return new AgiInspector(game, state);
    }

    public void tweak(Tweak tweak) throws UnreadableException {
        AgiInspector inspector = new AgiInspector(game, state);
        if (tweak instanceof Tweak.Teleport teleport) {
            int room = inspector.roomNamed(teleport.room());
            unblock();
            parts.textRenderer.closeWindow();
            guarded(() -> {
                parts.transitions.enterRoom(room);
                cycle.beginScanAgain();
            });
        } else {
            inspector.apply(tweak);
            history.noteChange(tweak);
        }
    }

    /** Whether a build would play just as the one that is running does. */
    public boolean isUpToDateWith(AgiGame newer) {
        return game.resources().hasSameContentAs(newer.resources());
    }

    /** Names and lines can change while the resources do not. */
    void useListingsOf(AgiGame newer) {
        game = newer;
    }

    /** Goes on from where a machine for an older build was. */
    void takeOver(Machine older, MachineParts roomEntry) {
        cycle.takeOver(older.cycle);
        history.noteRoomEntry(roomEntry);
    }

    void beginScan() {
        guarded(cycle::beginScan);
    }

    boolean isScanning() {
        return cycle.isScanning();
    }

    ScanHistory history() {
        return history;
    }

    AgiGame game() {
        return game;
    }

    MachineParts parts() {
        return parts;
    }
}
