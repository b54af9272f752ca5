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
import lamplight.ide.Shell;
import lamplight.ide.play.PlayController;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Property;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowTree;
import lamplight.ide.ui.Widgets;
import lamplight.ide.ui.Worker;
import lamplight.ide.walkthroughs.Walkthroughs;
import lamplight.ide.workspace.GameBuilder;
import lamplight.ide.workspace.OpenDocument;
import lamplight.language.SymbolKind;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Replay;
import lamplight.playtest.Timeline;
import lamplight.playtest.explore.Explorer;
import lamplight.playtest.explore.Report;
import lamplight.text.Span;
import lamplight.text.Wording;

/** Sets the explorer to work on the active game, and lists what it finds. */
public final class ExplorePanel extends JPanel {
    private static final int PROGRESS_MILLISECONDS = 250;
    private static final int USUAL_SECONDS = 10;
    private static final int MOST_SECONDS = 3600;

    public final Command start;
    public final Command stop;

    private final Shell shell;
    private final PlayController controller;
    private final Walkthroughs walkthroughs;
    private final Property<Set<String>> unvisited = new Property<>(Set.of());
    private final SpinnerNumberModel seconds = new SpinnerNumberModel(USUAL_SECONDS, 1, MOST_SECONDS, 5);
    private final JLabel progress = Widgets.named(Widgets.mutedLabel(""), "Exploring progress");
    private final JProgressBar clock = Widgets.named(new JProgressBar(), "Time used");
    private final RowTree tree = new RowTree("Findings", 1);
    private final Placeholder placeholder = new Placeholder(tree);
    private final AtomicBoolean stopWanted = new AtomicBoolean();
    private Optional<OpenDocument> explored = Optional.empty();
    private Set<String> missed = Set.of();
    private boolean running;

    public ExplorePanel(Shell shell, PlayController controller, Walkthroughs walkthroughs) {
        super(new BorderLayout());
        this.shell = shell;
        this.controller = controller;
        this.walkthroughs = walkthroughs;
        start = shell.inTurns("Explore the Game", this::explore)
                .key("F9")
                .icon(Icons.EXPLORE)
                .availableWhen(() -> !running && shell.workspace().hasActive());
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

        shell.workspace().active().watch(document -> markRooms());
    }

    /** The rooms of the active game that exploring did not reach. */
    public Property<Set<String>> unvisited() {
        return unvisited;
    }

    private void markRooms() {
        boolean isExplored = explored.isPresent()
                && explored.equals(shell.workspace().active().get().map(shell.scheduler()::rootOf));
        unvisited.set(isExplored ? missed : Set.of());
        if (isExplored) {
            placeholder.showContent();
        } else {
            shell.advise(
                    placeholder,
                    "Can the game be won?",
                    "Lamplight plays it by itself, and lists its endings and what no player will see.");
        }
    }

    private void explore(OpenDocument document) {
        shell.workbench().reveal(this);
        shell.builder().build(document, built -> {
            if (built.game() instanceof TurnBasedGame game && !running) {
                setRunning(true);
                shell.workers()
                        .explorer()
                        .compute(
                                () -> new Explorer(game, Timeline.freshSeed()), explorer -> run(explorer, built, game));
            }
        });
    }

    private void run(Explorer explorer, GameBuilder.Built built, TurnBasedGame game) {
        Duration allowed = Duration.ofSeconds(seconds.getNumber().longValue());
        Instant began = Instant.now();
        clock.setMaximum((int) allowed.toMillis());
        Timer ticker = new Timer(PROGRESS_MILLISECONDS, event -> {
            clock.setValue((int) Duration.between(began, Instant.now()).toMillis());
            say(explorer.progress().describe());
        });
        ticker.start();
        Worker worker = shell.workers().explorer();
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
        shell.menus().refresh();
    }

    private void say(String text) {
        progress.setText(text);
        progress.setToolTipText(Widgets.tooltip(text));
    }

    private void show(Report report, long taken, GameBuilder.Built built, TurnBasedGame game) {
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
        explored = Optional.of(built.document());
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
                () -> source.ifPresent(shell.editors()::show));
    }

    /** A click plays the route. The rows under it keep the route, or go to the line. */
    private RowTree.Node node(
            Report.Find find, Icons icon, Report report, GameBuilder.Built built, TurnBasedGame game) {
        Runnable play = () -> controller.open(built.document(), report.seed(), find.steps(), Integer.MAX_VALUE);
        Runnable keep = () -> shell.workers()
                .player()
                .compute(
                        () -> Replay.of(game, report.seed(), find.steps()).timeline(),
                        timeline -> walkthroughs.save(built.document(), timeline));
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
