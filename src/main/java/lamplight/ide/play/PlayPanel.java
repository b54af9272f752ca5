package lamplight.ide.play;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import lamplight.ide.layout.Workbench;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Theme;
import lamplight.language.Language;
import lamplight.playtest.GameState;
import lamplight.project.GameProject;
import lamplight.project.analysis.BuiltGame;
import lamplight.project.play.GameControls;
import lamplight.project.play.LiveReplay;
import lamplight.project.play.Play;
import lamplight.project.play.PlayController;
import lamplight.tasks.Property;

/** Holds the one game that is running, in its language's view. */
public final class PlayPanel extends JPanel {
    /** A game that is running. */
    public record Running(BuiltGame built, GameControls controls) {}

    private final PlayContext context;
    private final Workbench workbench;
    private final Map<Language, Plugin> plugins;
    private final Map<Language, PlayView> turnViews = new HashMap<>();
    private final Map<Language, RealTimeView> realTimeViews = new HashMap<>();
    private final Property<Optional<Running>> running = new Property<>(Optional.empty());
    private final Property<Optional<GameState>> state = new Property<>(Optional.empty());
    private final JPanel stage = new JPanel(new BorderLayout());
    private final TimelineBar timelineBar;
    private final Placeholder placeholder;

    public PlayPanel(PlayContext context, LiveReplay live, List<Plugin> plugins, Workbench workbench) {
        super(new BorderLayout());
        this.context = context;
        this.workbench = workbench;
        this.plugins = plugins.stream().collect(Collectors.toMap(Plugin::language, plugin -> plugin));
        PlayController controller = context.controller();

        timelineBar = new TimelineBar(
                context,
                live,
                turn -> controller
                        .play()
                        .get()
                        .ifPresent(play -> viewFor(play).transcript().reveal(turn)));
        JPanel content = new JPanel(new BorderLayout());
        content.add(stage);
        content.add(timelineBar, BorderLayout.SOUTH);
        placeholder = new Placeholder(content);
        add(placeholder);
        placeholder.showAdvice(
                "Play your game here",
                "Press Run (F5) to play the text as it stands in the editor. There is no need to save first.");
        controller.play().watch(play -> play.ifPresent(this::show));
        controller.started().listen(play -> {
            realTimeViews.values().forEach(RealTimeView::stop);
            workbench.reveal(this);
            viewFor(play).takeFocus();
        });
    }

    public void run(GameProject game, Optional<String> room) {
        if (game.language().isPlayedInTurns()) {
            context.controller().run(game.builder(), room);
        } else {
            withRealTimeView(game, (view, built) -> view.start(built, room));
        }
    }

    public void preview(GameProject game) {
        withRealTimeView(game, RealTimeView::preview);
    }

    private void withRealTimeView(GameProject game, BiConsumer<RealTimeView, BuiltGame> work) {
        game.builder().build(built -> {
            RealTimeView view = realTimeViews.computeIfAbsent(game.language(), language -> {
                RealTimeView made = requireNonNull(plugins.get(language))
                        .realTimeView()
                        .orElseThrow()
                        .create(context);
                made.state().watch(now -> now.ifPresent(unused -> state.set(now)));
                return made;
            });
            context.controller().stop();
            mount(view.component(), false);
            running.set(Optional.of(new Running(built, view)));
            state.set(Optional.empty());
            work.accept(view, built);
            workbench.reveal(this);
            view.takeFocus();
        });
    }

    private void show(Play play) {
        PlayView view = viewFor(play);
        mount(view.component(), true);
        view.show(play);
        running.set(Optional.of(new Running(play.built(), context.controller())));
        state.set(Optional.of(play.state()));
    }

    private void mount(JComponent view, boolean hasTimeline) {
        if (view.getParent() == null) {
            stage.removeAll();
            stage.add(view);
            SwingUtilities.updateComponentTreeUI(stage);
        }
        timelineBar.setVisible(hasTimeline);
        placeholder.showContent();
    }

    private PlayView viewFor(Play play) {
        return turnViews.computeIfAbsent(play.built().main().language(), language -> {
            PlayView view = requireNonNull(plugins.get(language))
                    .turnView()
                    .orElseThrow()
                    .create(context);
            context.settings().playFontSize.watch(size -> view.useFont(Theme.font(Theme.TEXT_FONT, size)));
            return view;
        });
    }

    public Property<Optional<Running>> running() {
        return running;
    }

    public Property<Optional<GameState>> state() {
        return state;
    }
}
