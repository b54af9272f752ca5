package lamplight.ide.play;

import java.awt.BorderLayout;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import lamplight.ide.layout.KeyboardTarget;
import lamplight.ide.layout.PanelTab;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Theme;
import lamplight.ide.ui.Widgets;
import lamplight.project.GameProject;
import lamplight.project.analysis.BuiltGame;
import lamplight.project.play.GameControls;
import lamplight.project.play.Play;
import lamplight.project.play.PlayRecord;

/** One game's play, in its language's view. */
public final class PlayPanel extends JPanel implements KeyboardTarget {
    private final GameProject game;
    private final PlayContext context;
    private final Plugin plugin;
    private final PanelTab tab;
    private final JPanel content = new JPanel(new BorderLayout());
    private final Placeholder placeholder = new Placeholder(content);
    private Optional<PlayView> turnView = Optional.empty();
    private Optional<RealTimeView> realTimeView = Optional.empty();
    private boolean hasStarted;
    private boolean wantsFocus;

    public PlayPanel(PlayContext context, Plugin plugin, PanelTab tab) {
        super(new BorderLayout());
        this.game = context.game();
        this.context = context;
        this.plugin = plugin;
        this.tab = tab;
        add(placeholder);
        game.controller().play().watch(play -> play.ifPresent(this::show));
        game.controller().refusals().listen(context.status()::say);
        game.analysis().onChange(this::takeUpLastPlay);
        game.plays().contents().watch(plays -> takeUpLastPlay());
    }

    public GameControls controls() {
        return game.language().isPlayedInTurns()
                ? game.controller()
                : realTimeView().controls();
    }

    public void run(Optional<String> room) {
        if (game.language().isPlayedInTurns() || room.isPresent()) {
            start(built -> controls().start(built, room));
        } else {
            start(built -> realTimeView().run(built));
        }
    }

    public void resume(PlayRecord play) {
        start(built -> controls().resume(built, play));
    }

    public void preview() {
        start(built -> realTimeView().preview(built));
    }

    private void start(Consumer<BuiltGame> work) {
        game.builder().build(built -> {
            hasStarted = true;
            wantsFocus = true;
            tab.reveal();
            work.accept(built);
            realTimeView.ifPresent(RealTimeView::takeFocus);
            Widgets.raiseWindowOf(this);
        });
    }

    @Override
    public boolean takeFocus() {
        turnView.ifPresent(PlayView::takeFocus);
        realTimeView.ifPresent(RealTimeView::takeFocus);
        return content.isVisible();
    }

    /** A play that was going on when Lamplight last closed comes back as soon as the game can run, and takes no focus. */
    private void takeUpLastPlay() {
        if (hasStarted) {
            return;
        }
        if (game.plays().current().isEmpty()) {
            String earlier = game.plays().earlier().isEmpty()
                    ? "There is no need to save first."
                    : "Recent Plays goes back to where you were.";
            placeholder.showAdvice(
                    "Play your game here", "Press Run (F5) to play the text as it stands in the editor. " + earlier);
            return;
        }
        game.builder().build(this::takeUpLastPlay, error -> {
            if (!hasStarted) {
                placeholder.showAdvice("Your play is waiting", "It comes back as soon as the text can run.");
            }
        });
    }

    private void takeUpLastPlay(BuiltGame built) {
        game.plays().current().filter(play -> !hasStarted).ifPresent(play -> {
            hasStarted = true;
            controls().resume(built, play);
            realTimeView.ifPresent(RealTimeView::pause);
        });
    }

    private void show(Play play) {
        PlayView view = turnView.orElseGet(this::newTurnView);
        view.show(play);
        if (wantsFocus) {
            wantsFocus = false;
            view.takeFocus();
        }
    }

    private PlayView newTurnView() {
        PlayView view = plugin.turnView().orElseThrow().create(context);
        turnView = Optional.of(view);
        game.untilClosed(
                context.settings().playFontSize.watch(size -> view.useFont(Theme.font(Theme.TEXT_FONT, size))));
        content.add(
                new TimelineBar(
                        game.controller(),
                        game.liveReplay(),
                        new WinSign(game.winWatcher(), game.controller()),
                        context.navigator(),
                        view.transcript()::reveal),
                BorderLayout.SOUTH);
        Listeners.onResize(this, view.transcript()::showNewestTurn);
        mount(view.component());
        return view;
    }

    private RealTimeView realTimeView() {
        if (realTimeView.isEmpty()) {
            realTimeView = Optional.of(plugin.realTimeView().orElseThrow().create(context));
            mount(realTimeView.get().component());
        }
        return realTimeView.get();
    }

    private void mount(JComponent view) {
        content.add(view);
        placeholder.showContent();
        validate();
    }
}
