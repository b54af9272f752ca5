package lamplight.ide.explore;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JPanel;
import lamplight.ide.layout.KeyboardTarget;
import lamplight.ide.layout.PanelTab;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowTree;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Navigator;
import lamplight.ide.workspace.TurnsRequirement;
import lamplight.language.SymbolKind;
import lamplight.playtest.explore.Report;
import lamplight.project.GameProject;
import lamplight.project.play.BackgroundSearch;
import lamplight.project.play.Exploration;
import lamplight.project.play.PlayRecord;
import lamplight.text.Span;
import lamplight.text.Wording;

/** Sets the explorer to work on one game, and lists what it finds. */
public final class ExplorePanel extends JPanel implements KeyboardTarget {
    private static final SearchBar.Kind KIND = new SearchBar.Kind("explore", "Exploring", Icons.EXPLORE, 10);

    private final Exploration exploration;
    private final Navigator navigator;
    private final Consumer<PlayRecord> play;
    private final Consumer<PlayRecord> keep;
    private final SearchBar bar;
    private final RowTree tree = new RowTree("Findings", 1);
    private final Placeholder placeholder = new Placeholder(tree);

    /** A route can be given to {@code play}, or to {@code keep} as a walkthrough. */
    public ExplorePanel(
            GameProject game, Navigator navigator, Consumer<PlayRecord> play, Consumer<PlayRecord> keep, PanelTab tab) {
        super(new BorderLayout());
        this.exploration = game.exploration();
        this.navigator = navigator;
        this.play = play;
        this.keep = keep;
        bar = new SearchBar(KIND, game, exploration, tab);
        add(Widgets.withBar(bar.component(), placeholder));
        TurnsRequirement.advise(
                game,
                placeholder,
                "Can the game be won?",
                "Lamplight plays it by itself, and lists its endings and what no player will see.");
        exploration.result().watch(result -> result.ifPresent(this::show));
    }

    public void explore() {
        bar.start();
    }

    private void show(BackgroundSearch.Result<Report> result) {
        Report report = result.found();
        String verdict = report.verdict(result.seconds());
        List<RowTree.Node> groups = new ArrayList<>();
        if (report.endings().isEmpty()) {
            groups.add(RowTree.Node.leaf(new Row(Icons.WARNING.icon(), "No ending", verdict, ""), () -> {}));
        }
        addGroup(groups, "Endings", report.endings().stream().map(find -> node(find, Icons.OK)));
        addGroup(groups, "Faults", report.faults().stream().map(find -> node(find, Icons.ERROR)));
        Map<String, Span> rooms = new HashMap<>();
        result.analysis().outline().stream()
                .filter(entry -> entry.kind().role() == SymbolKind.Role.PLACE)
                .forEach(entry -> rooms.put(entry.label(), entry.head()));
        addGroup(
                groups,
                "Rooms never visited (" + verdict + ")",
                report.unvisited().stream().map(room -> link(Icons.PLACE, room, Optional.ofNullable(rooms.get(room)))));
        addGroup(
                groups,
                "Never fired (" + verdict + ")",
                report.unfired().stream()
                        .map(behaviour -> link(Icons.BEHAVIOUR, behaviour.title(), behaviour.source())));
        tree.showAfresh(groups);
        bar.say(report.progress().describe());
        placeholder.showContent();
    }

    private static void addGroup(List<RowTree.Node> groups, String title, Stream<RowTree.Node> rows) {
        List<RowTree.Node> nodes = rows.toList();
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
    private RowTree.Node node(Report.Find find, Icons icon) {
        List<RowTree.Node> actions = new ArrayList<>();
        actions.add(RowTree.Node.leaf(
                new Row(Icons.WALKTHROUGH.icon(), "Save as a walkthrough", "", ""),
                () -> keep.accept(exploration.routeTo(find))));
        find.source().ifPresent(source -> actions.add(link(Icons.SEARCH, "Show the line", Optional.of(source))));
        Row row = new Row(
                icon.icon(),
                find.gist(),
                "",
                "play " + Wording.count(find.commands().size(), "turn"));
        return new RowTree.Node(row, Optional.of(() -> play.accept(exploration.routeTo(find))), actions, true);
    }

    @Override
    public boolean takeFocus() {
        return tree.takeFocus();
    }
}
