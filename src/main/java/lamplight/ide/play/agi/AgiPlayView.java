package lamplight.ide.play.agi;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import lamplight.agi.engine.AgiGame;
import lamplight.agi.engine.Machine;
import lamplight.agi.engine.Screen;
import lamplight.files.SaveSlots;
import lamplight.files.TextFiles;
import lamplight.ide.play.PlayContext;
import lamplight.ide.play.RealTimeView;
import lamplight.ide.play.SavedGameFiles;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Widgets;
import lamplight.language.play.Output;
import lamplight.language.play.Tweak;
import lamplight.playtest.GameState;
import lamplight.playtest.Timeline;
import lamplight.project.analysis.BuiltGame;
import lamplight.project.play.PlayRecord;
import lamplight.text.UnreadableException;
import net.miginfocom.swing.MigLayout;

/** An AGI game's screen, with its priority view and its resources. */
public final class AgiPlayView implements RealTimeView {
    private final PlayContext context;
    private final SoundPlayer soundPlayer = new SoundPlayer();
    private final PixelScreen screen = new PixelScreen("Game screen");
    private final ResourceBrowser browser;
    private final JPanel panel = new JPanel(new MigLayout("insets 0, gap 0, wrap, hidemode 3", "[grow, fill]"));
    private final JLabel notice = Widgets.named(Widgets.mutedLabel(""), "Game notice");
    private final JButton showFault = Widgets.link("Show line", this::showFault);
    private final JToggleButton pause = toggle("Pause");
    private final JToggleButton priority = toggle("Priority");
    private final JToggleButton resources = toggle("Resources");

    private Optional<BuiltGame> built = Optional.empty();
    private Optional<GameLoop> loop = Optional.empty();
    private Optional<Output.Log> fault = Optional.empty();
    private long seed;
    private boolean answering;

    public AgiPlayView(PlayContext context) {
        this.context = context;
        browser = new ResourceBrowser(context.game().playWorker(), soundPlayer);
        JPanel bar = new JPanel(new MigLayout("insets 1 12 1 4, gap 0, hidemode 3, novisualpadding"));
        bar.add(notice, "wmin 0, pushx");
        List.of(showFault, pause, priority, resources).forEach(bar::add);
        panel.add(screen, "h 0:0:, pushy, growy");
        panel.add(browser, "h 0:0:, pushy, growy");
        panel.add(bar, "wmin 0");
        resources.addActionListener(event -> SwingUtilities.invokeLater(this::takeFocus));
        // A game that cannot be seen waits, and is silent.
        panel.addHierarchyListener(event -> adjustLoop());
        context.game().untilClosed(this::stop);
        listenToPlayer();
    }

    private JToggleButton toggle(String name) {
        JToggleButton button = Widgets.named(new JToggleButton(name), name);
        button.putClientProperty(FlatClientProperties.STYLE, "buttonType: toolBarButton; margin: 2,7,2,7");
        button.setRequestFocusEnabled(false);
        button.addActionListener(event -> adjust());
        return button;
    }

    private void listenToPlayer() {
        Keyboard keyboard = new Keyboard(
                key -> submit(machine -> machine.press(key)), key -> submit(machine -> machine.release(key)));
        screen.addKeyListener(keyboard);
        screen.setFocusable(true);
        // Tab is the game's, so Ctrl+Tab moves the focus on.
        screen.setFocusTraversalKeys(
                KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, Set.of(Command.keyStroke("ctrl TAB")));
        screen.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                keyboard.forgetHeldKeys();
            }
        });
        Widgets.onPress(screen, event -> takeFocus());
        screen.addMouseMotionListener(new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                Point pixel = screen.toPixel(event.getPoint());
                submit(machine -> machine.point(pixel.x, pixel.y));
            }
        });
    }

    private void submit(Consumer<Machine> work) {
        loop.ifPresent(running -> running.submit(work));
    }

    private void adjust() {
        screen.setVisible(!resources.isSelected());
        browser.setVisible(resources.isSelected());
        browser.showPriorities(priority.isSelected());
        adjustLoop();
    }

    private void adjustLoop() {
        boolean waits = pause.isSelected() || resources.isSelected() || !panel.isShowing();
        loop.ifPresent(running -> running.adjust(waits, priority.isSelected()));
    }

    @Override
    public void pause() {
        pause.setSelected(true);
        adjustLoop();
    }

    @Override
    public void start(BuiltGame game, Optional<String> room) {
        seed = Timeline.freshSeed();
        begin(game, false, room);
    }

    @Override
    public void preview(BuiltGame game) {
        begin(game, true, Optional.empty());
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
            machine.tick();
            machine.restore(saved);
            machine.tick();
        } catch (UnreadableException e) {
            context.game().playWorker().deliver(() -> {
                context.game().plays().setAside();
                context.status().say("The play could not be taken up again. " + e.getMessage());
            });
        }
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
        GameLoop fresh = new GameLoop(
                agi.start(seed), new Listener(), soundPlayer, context.game().playWorker());
        loop = Optional.of(fresh);
        browser.show(agi.resources());
        pause.setSelected(false);
        resources.setSelected(previewing);
        adjust();
    }

    private void stop() {
        loop.ifPresent(GameLoop::stop);
        loop = Optional.empty();
        soundPlayer.silence();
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
        takeFocus();
    }

    private void showFault() {
        fault.flatMap(Output.Log::source).ifPresent(context.navigator()::show);
    }

    private final class Listener implements GameLoop.Listener {
        @Override
        public void show(GameLoop.Snapshot now) {
            screen.show(now.pixels().toArray(), Screen.WIDTH, now.shaking());
            screen.getAccessibleContext().setAccessibleDescription(now.window().orElse(""));
            fault = now.fault();
            String usual = pause.isSelected()
                    ? "Paused."
                    : screen.isFocusOwner() ? "Use the arrows, or type." : "Click the picture to play.";
            notice.setText(fault.map(Output.Log::message)
                    .orElse(now.over() ? "The game is over." : resources.isSelected() ? "" : usual));
            notice.setToolTipText(
                    fault.map(log -> Widgets.tooltip(log.message())).orElse(null));
            showFault.setVisible(fault.flatMap(Output.Log::source).isPresent());
            List.of(pause, priority).forEach(button -> button.setVisible(fault.isEmpty()));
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

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public void takeFocus() {
        if (resources.isSelected()) {
            browser.takeFocus();
        } else {
            screen.requestFocusInWindow();
        }
    }
}
