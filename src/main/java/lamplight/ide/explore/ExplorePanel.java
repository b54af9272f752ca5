package lamplight.ide.explore;

import java.awt.BorderLayout;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SpinnerNumberModel;
import javax.swing.Timer;
import lamplight.ide.layout.Workbench;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowTree;
import lamplight.ide.ui.Widgets;
import lamplight.ide.walkthroughs.Walkthroughs;
import lamplight.ide.workspace.Navigator;
import lamplight.ide.workspace.TurnsRequirement;
import lamplight.ide.workspace.Workspace;
import lamplight.language.SymbolKind;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Replay;
import lamplight.playtest.Timeline;
import lamplight.playtest.explore.Explorer;
import lamplight.playtest.explore.Report;
import lamplight.project.GameProject;
import lamplight.project.analysis.BuiltGame;
import lamplight.project.play.PlayController;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;
import lamplight.text.Span;
import lamplight.text.Wording;

/** Sets the explorer to work on the active game, and lists what it finds. */
public final class ExplorePanel extends JPanel {
    private static final int PROGRESS_MILLISECONDS = 250;
    private static final int USUAL_SECONDS = 10;
    private static final int MOST_SECONDS = 3600;

    public final Command start;
    public final Command stop;

    private final Navigator navigator;
    private final TurnsRequirement turns;
    private final Worker player;
    private final Worker explorerWorker;
    private final Workspace workspace;
    private final Workbench workbench;
    private final Menus menus;
    private final PlayController controller;
    private final Walkthroughs walkthroughs;
    private final Property<Set<String>> unvisited = new Property<>(Set.of());
    private final SpinnerNumberModel seconds = new SpinnerNumberModel(USUAL_SECONDS, 1, MOST_SECONDS, 5);
    private final JLabel progress = Widgets.named(Widgets.mutedLabel(""), "Exploring progress");
    private final JProgressBar clock = Widgets.named(new JProgressBar(), "Time used");
    private final RowTree tree = new RowTree("Findings", 1);
    private final Placeholder placeholder = new Placeholder(tree);
    private final AtomicBoolean stopWanted = new AtomicBoolean();
    private Optional<GameProject> explored = Optional.empty();
    private Optional<GameProject> subject = Optional.empty();
    private Set<String> missed = Set.of();
    private boolean running;

    public ExplorePanel(
            Navigator navigator,
            TurnsRequirement turns,
            Worker player,
            Worker explorerWorker,
            Workspace workspace,
            Workbench workbench,
            Menus menus,
            PlayController controller,
            Walkthroughs walkthroughs) {
        super(new BorderLayout());
        this.navigator = navigator;
        this.turns = turns;
        this.player = player;
        this.explorerWorker = explorerWorker;
        this.workspace = workspace;
        this.workbench = workbench;
        this.menus = menus;
        this.controller = controller;
        this.walkthroughs = walkthroughs;
        start = turns.command("Explore the Game", this::explore)
                .key("F9")
                .icon(Icons.EXPLORE)
                .availableWhen(() -> !running && workspace.hasActive());
        stop = new Command("Stop Exploring", () -> stopWanted.set(true))
                .key("shift F9")
                .icon(Icons.STOP)
                .availableWhen(() -> running);
        JPanel bar = Widgets.bar();
        JButton startButton = Widgets.toolButton(start);
        startButton.setText("Explore for");
        bar.add(startButton);
        bar.add(Widgets.spinner("Seconds to explore", seconds), "w 72!");
        bar.add(Widgets.label("s"));
        bar.add(Widgets.iconButton(stop));
        bar.add(clock, "w 70!");
        bar.add(progress, "wmin 0, pushx, gapleft 6");
        clock.setVisible(false);
        add(Widgets.withBar(bar, placeholder));

        workspace.activeGame().watch(game -> markRooms());
    }

    /** The rooms of the active game that exploring did not reach. */
    public Property<Set<String>> unvisited() {
        return unvisited;
    }

    private void markRooms() {
        boolean isExplored =
                explored.isPresent() && explored.equals(workspace.activeGame().get());
        unvisited.set(isExplored ? missed : Set.of());
        if (isExplored) {
            placeholder.showContent();
        } else {
            turns.advise(
                    placeholder,
                    "Can the game be won?",
                    "Lamplight plays it by itself, and lists its endings and what no player will see.");
        }
    }

    private void explore(GameProject project) {
        workbench.reveal(this);
        project.builder().build(built -> {
            if (built.game() instanceof TurnBasedGame game && !running) {
                setRunning(true);
                explorerWorker.compute(() -> new Explorer(game, Timeline.freshSeed()), explorer -> {
                    subject = Optional.of(project);
                    run(explorer, built, game);
                });
            }
        });
    }

    private void run(Explorer explorer, BuiltGame built, TurnBasedGame game) {
        Duration allowed = Duration.ofSeconds(seconds.getNumber().longValue());
        Instant began = Instant.now();
        clock.setMaximum((int) allowed.toMillis());
        Timer ticker = new Timer(PROGRESS_MILLISECONDS, event -> {
            clock.setValue((int) Duration.between(began, Instant.now()).toMillis());
            say(explorer.progress().describe());
        });
        ticker.start();
        Worker worker = explorerWorker;
        worker.execute(() -> {
            try {
                Report report = explorer.run(allowed, () -> stopWanted.get() || worker.isClosed());
                long taken = Math.max(
                        1, Math.round(Duration.between(began, Instant.now()).toMillis() / 1000.0));
                worker.deliver(() -> show(report, stopWanted.get() ? taken : allowed.toSeconds(), built, game));
            } finally {
                worker.deliver(() -> {
                    ticker.stop();
                    setRunning(false);
                });
            }
        });
    }

    private void setRunning(boolean isRunning) {
        running = isRunning;
        stopWanted.set(false);
        clock.setValue(0);
        clock.setVisible(isRunning);
        menus.refresh();
    }

    private void say(String text) {
        progress.setText(text);
        progress.setToolTipText(Widgets.tooltip(text));
    }

    private void show(Report report, long taken, BuiltGame built, TurnBasedGame game) {
        String verdict = report.verdict(taken);
        List<RowTree.Node> endings = report.endings().stream()
                .map(find -> node(find, Icons.OK, report, built, game))
                .toList();
        List<RowTree.Node> groups = new ArrayList<>();
        groups.add(
                endings.isEmpty()
                        ? RowTree.Node.leaf(new Row(Icons.WARNING.icon(), "No ending", verdict, ""), () -> {})
                        : RowTree.Node.group("Endings", endings, true));
        addGroup(
                groups,
                "Faults",
                report.faults().stream()
                        .map(find -> node(find, Icons.ERROR, report, built, game))
                        .toList());
        Map<String, Span> rooms = new HashMap<>();
        built.analysis().outline().stream()
                .filter(entry -> entry.kind().role() == SymbolKind.Role.PLACE)
                .forEach(entry -> rooms.put(entry.label(), entry.head()));
        addGroup(
                groups,
                "Rooms never visited (" + verdict + ")",
                report.unvisited().stream()
                        .map(room -> link(Icons.PLACE, room, Optional.ofNullable(rooms.get(room))))
                        .toList());
        addGroup(
                groups,
                "Never fired (" + verdict + ")",
                report.unfired().stream()
                        .map(behaviour -> link(Icons.BEHAVIOUR, behaviour.title(), behaviour.source()))
                        .toList());
        tree.showAfresh(groups);
        say(report.progress().describe());
        explored = subject;
        missed = Set.copyOf(report.unvisited());
        markRooms();
    }

    private static void addGroup(List<RowTree.Node> groups, String title, List<RowTree.Node> nodes) {
        if (!nodes.isEmpty()) {
            groups.add(RowTree.Node.group(title, nodes, true));
        }
    }

    private RowTree.Node link(Icons icon, String text, Optional<Span> source) {
        return RowTree.Node.leaf(
                new Row(icon.icon(), text, "", source.map(Span::place).orElse("")),
                () -> source.ifPresent(navigator::show));
    }

    /** A click plays the route. The rows under it keep the route, or go to the line. */
    private RowTree.Node node(Report.Find find, Icons icon, Report report, BuiltGame built, TurnBasedGame game) {
        GameProject project = subject.orElseThrow();
        Runnable play = () -> controller.open(project.builder(), report.seed(), find.steps(), Integer.MAX_VALUE);
        Runnable keep = () -> player.compute(
                () -> Replay.of(game, report.seed(), find.steps()).timeline(),
                timeline -> walkthroughs.save(project, timeline));
        List<RowTree.Node> actions = new ArrayList<>(
                List.of(RowTree.Node.leaf(new Row(Icons.WALKTHROUGH.icon(), "Save as a walkthrough", "", ""), keep)));
        find.source().ifPresent(source -> actions.add(link(Icons.SEARCH, "Show the line", Optional.of(source))));
        return new RowTree.Node(
                new Row(
                        icon.icon(),
                        find.gist(),
                        "",
                        "play " + Wording.count(find.commands().size(), "turn")),
                Optional.of(play),
                actions,
                true);
    }
}
