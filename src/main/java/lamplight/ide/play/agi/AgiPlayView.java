package lamplight.ide.play.agi;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.SystemInfo;
import java.awt.KeyboardFocusManager;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import lamplight.agi.engine.Screen;
import lamplight.agi.model.Resources;
import lamplight.ide.play.PlayContext;
import lamplight.ide.play.RealTimeView;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Navigator;
import lamplight.language.play.Output;
import lamplight.project.analysis.BuiltGame;
import lamplight.project.play.GameControls;
import net.miginfocom.swing.MigLayout;

/** An AGI game's screen, with its priority view and its resources. */
public final class AgiPlayView implements RealTimeView, AgiPlay.Display {
    private final Navigator navigator;
    private final AgiPlay play;

    private final PixelScreen screen = new PixelScreen("Game screen");
    private final ResourceBrowser browser;
    private final BuildBar buildBar;
    private final JPanel panel = new JPanel(new MigLayout("insets 0, gap 0, wrap, hidemode 3", "[grow, fill]"));
    private final JLabel notice = Widgets.named(Widgets.mutedLabel(""), "Game notice");
    private final JButton showFault = Widgets.link("Show line", this::showFault);
    private final JToggleButton pause = toggle("Pause");
    private final JToggleButton priority = toggle("Priority");
    private final JToggleButton resources = toggle("Resources");

    private Optional<Output.Log> fault = Optional.empty();

    public AgiPlayView(PlayContext context) {
        navigator = context.navigator();
        SoundPlayer soundPlayer = new SoundPlayer();
        play = new AgiPlay(context, soundPlayer, this);
        browser = new ResourceBrowser(context.game().playWorker(), soundPlayer);
        buildBar = new BuildBar(navigator, () -> play.followText(true), play::restart);
        JPanel bar = new JPanel(new MigLayout("insets 1 12 1 4, gap 0, hidemode 3, novisualpadding"));
        bar.add(notice, "wmin 0, pushx");
        List.of(showFault, pause, priority, resources).forEach(bar::add);
        panel.add(screen, "h 0:0:, pushy, growy");
        panel.add(browser, "h 0:0:, pushy, growy");
        panel.add(bar, "wmin 0");
        panel.add(buildBar, "wmin 0");
        resources.addActionListener(event -> SwingUtilities.invokeLater(this::takeFocus));
        // A game that cannot be seen waits, and is silent.
        panel.addHierarchyListener(event -> adjustLoop());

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
                SystemInfo.isMacOS,
                key -> play.submit(machine -> machine.press(key)),
                key -> play.submit(machine -> machine.release(key)));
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
        Listeners.onPress(screen, event -> takeFocus());
        MouseInput mouse = new MouseInput(screen, play::submit);
        screen.addMouseListener(mouse);
        screen.addMouseMotionListener(mouse);
    }

    private void adjust() {
        screen.setVisible(!resources.isSelected());
        browser.setVisible(resources.isSelected());
        browser.showPriorities(priority.isSelected());
        adjustLoop();
    }

    private void adjustLoop() {
        play.adjust(pause.isSelected() || resources.isSelected() || !panel.isShowing(), priority.isSelected());
    }

    @Override
    public GameControls controls() {
        return play;
    }

    @Override
    public void run(BuiltGame game) {
        play.run(game);
    }

    @Override
    public void preview(BuiltGame game) {
        play.preview(game);
    }

    @Override
    public void show(Resources all) {
        browser.show(all);
    }

    @Override
    public void show(BuildStatus status) {
        buildBar.show(status);
    }

    @Override
    public void reveal(boolean previewing) {
        pause.setSelected(false);
        resources.setSelected(previewing);
        adjust();
    }

    @Override
    public void show(GameLoop.Snapshot now) {
        screen.show(now.pixels().toArray(), Screen.WIDTH, now.palette(), now.shaking());
        screen.getAccessibleContext().setAccessibleDescription(now.window().orElse(""));
        fault = now.fault();
        notice.setText(fault.map(Output.Log::message).orElse(now.over() ? "The game is over." : advice()));
        notice.setToolTipText(fault.map(log -> Widgets.tooltip(log.message())).orElse(null));
        showFault.setVisible(fault.flatMap(Output.Log::source).isPresent());
        List.of(pause, priority).forEach(button -> button.setVisible(fault.isEmpty()));
    }

    private String advice() {
        if (resources.isSelected()) {
            return "";
        }
        if (pause.isSelected()) {
            return "Paused.";
        }
        return screen.isFocusOwner() ? "Use the arrows, or type." : "Click the picture to play.";
    }

    @Override
    public void pause() {
        pause.setSelected(true);
        adjustLoop();
    }

    private void showFault() {
        fault.flatMap(Output.Log::source).ifPresent(navigator::show);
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
