package lamplight.ide.walkthroughs;

import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.SwingConstants;
import lamplight.ide.layout.KeyboardTarget;
import lamplight.ide.layout.PanelTab;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.DifferenceView;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowList;
import lamplight.ide.ui.Theme;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.TurnsRequirement;
import lamplight.playtest.Verdict;
import lamplight.project.GameProject;
import lamplight.project.walkthroughs.WalkthroughResult;
import lamplight.project.walkthroughs.WalkthroughRunner;
import lamplight.tasks.Property;
import lamplight.text.Wording;
import net.miginfocom.swing.MigLayout;

/** Lists one game's walkthroughs, with the selected one's steps and all that has changed in it. */
public final class WalkthroughsPanel extends JPanel implements KeyboardTarget {
    private final GameProject game;
    private final PanelTab tab;
    private final WalkthroughCommands commands;
    private final RowList<WalkthroughResult> list =
            new RowList<>("Walkthrough list", WalkthroughsPanel::describe, result -> {});
    private final StepList steps = new StepList();
    private final DifferenceView difference = new DifferenceView();
    private final JButton accept;
    private final JButton switchRules;
    private final Placeholder placeholder;
    private final Map<Integer, Integer> offsetsByTurn = new HashMap<>();
    private Optional<WalkthroughResult> shown = Optional.empty();
    private boolean replacingRows;

    public WalkthroughsPanel(GameProject game, WalkthroughCommands commands, PanelTab tab) {
        super(new BorderLayout());
        this.game = game;
        this.commands = commands;
        this.tab = tab;
        accept = Widgets.link("Accept", commands.accept::run);
        switchRules = Widgets.link("Switch Rules", commands.switchRules::run);
        JPanel body = Widgets.contentPanel(
                new MigLayout("insets 0, gap 0, fill", "[25%!, fill][][27%!, fill][][grow, fill]", "[fill]"));
        body.add(Widgets.scrolling(list), "hmin 0");
        body.add(new JSeparator(SwingConstants.VERTICAL));
        body.add(Widgets.scrolling(steps.component()), "hmin 0");
        body.add(new JSeparator(SwingConstants.VERTICAL));
        body.add(Widgets.scrolling(difference), "w 0:0:, hmin 0");
        placeholder = new Placeholder(Widgets.withBar(bar(), body));
        add(placeholder);
        listen();
    }

    private JPanel bar() {
        Property<Boolean> showsUnreached = game.walkthroughs().showsUnreached();
        JCheckBox unreached = Widgets.named(new JCheckBox("Mark unreached lines"), "Mark unreached lines");
        unreached.setOpaque(false);
        unreached.addActionListener(event -> showsUnreached.set(unreached.isSelected()));
        showsUnreached.watch(unreached::setSelected);
        JPanel bar = Widgets.bar();
        bar.add(Widgets.iconButton(new Command("Run Walkthroughs", commands.runAll::run).icon(Icons.PLAY)));
        bar.add(menuButton());
        bar.add(unreached, "wmin 0, pushx");
        bar.add(Widgets.link("Open in Play", commands.openInPlay::run));
        bar.add(switchRules);
        bar.add(accept);
        bar.add(Widgets.iconButton(
                new Command("Fill the window with the walkthroughs", tab::toggleMaximised).icon(Icons.MAXIMISE)));
        return bar;
    }

    private JButton menuButton() {
        JButton button = Widgets.iconButton(new Command("Change the walkthrough", () -> {}).icon(Icons.MORE));
        button.setText("Change");
        button.addActionListener(event -> Menus.popup(commands.onSelected()).show(button, 0, button.getHeight()));
        return button;
    }

    private void listen() {
        list.addListSelectionListener(event -> {
            if (!replacingRows) {
                showSelected();
            }
        });
        steps.component()
                .addListSelectionListener(
                        event -> steps.selectedTurn().map(offsetsByTurn::get).ifPresent(difference::scrollTo));
        addContextMenu(list, commands::onSelected);
        addContextMenu(steps.component(), commands::onStep);
        Command.bind(list, "F2", commands.rename::run);
        Command.bind(list, "DELETE", commands.delete::run);
        Command.bind(list, "ENTER", commands.openInPlay::run);
        Command.bind(steps.component(), "INSERT", commands.insertStep::run);
        Command.bind(steps.component(), "DELETE", commands.removeStep::run);
        Command.bind(steps.component(), "ENTER", commands.openInPlay::run);
        addHierarchyListener(event -> game.walkthroughs().watched().set(isShowing()));
        game.walkthroughs().results().watch(this::show);
        Theme.paintWith(this, this::showDifferences);
    }

    private static void addContextMenu(JList<?> rows, Supplier<List<Command>> offered) {
        Listeners.onContextMenu(rows, point -> {
            rows.setSelectedIndex(rows.locationToIndex(point));
            Menus.popup(offered.get()).show(rows, point.x, point.y);
        });
    }

    Optional<WalkthroughResult> selected() {
        return list.selected();
    }

    Optional<Integer> selectedTurn() {
        return steps.selectedTurn();
    }

    void reveal() {
        tab.reveal();
    }

    private static Row describe(WalkthroughResult result) {
        Icons passing = result.gameRules().isPresent() ? Icons.WARNING : Icons.OK;
        return new Row(
                (result.passed() ? passing : Icons.ERROR).icon(),
                result.name(),
                result.passed() ? "passed" : "failed",
                "");
    }

    /** The selection stays with its file, unless another walkthrough has just begun to fail while it passes. */
    private void show(Optional<WalkthroughRunner.Results> results) {
        List<WalkthroughResult> all =
                results.map(WalkthroughRunner.Results::all).orElse(List.of());
        List<Path> wereFailing = list.entries().stream()
                .filter(each -> !each.passed())
                .map(WalkthroughResult::file)
                .toList();
        Optional<WalkthroughResult> same = all.stream()
                .filter(each ->
                        shown.filter(last -> last.file().equals(each.file())).isPresent())
                .findFirst();
        Optional<WalkthroughResult> newFailure = all.stream()
                .filter(each -> !each.passed() && !wereFailing.contains(each.file()))
                .findFirst();
        Optional<WalkthroughResult> wanted =
                same.filter(each -> !each.passed()).or(() -> newFailure).or(() -> same);
        replacingRows = true;
        list.show(all);
        list.select(wanted.map(all::indexOf).orElse(Math.max(0, list.getSelectedIndex())));
        replacingRows = false;
        showSelected();
        tab.showCount(results.map(WalkthroughRunner.Results::failures).orElse(0L));
        if (all.isEmpty()) {
            TurnsRequirement.advise(
                    game,
                    placeholder,
                    "No walkthroughs",
                    "Play the game, then press Save Walkthrough. It is replayed here as you edit, and any change in its output is shown.");
        } else {
            placeholder.showContent();
        }
    }

    private void showSelected() {
        boolean isAnother = !selected().map(WalkthroughResult::file).equals(shown.map(WalkthroughResult::file));
        shown = selected();
        Optional<Verdict> verdict = shown.flatMap(WalkthroughResult::verdict);
        if (isAnother) {
            steps.component().clearSelection();
            steps.component().ensureIndexIsVisible(0);
        }
        showDifferences();
        steps.show(verdict);
        long changed = verdict.map(Verdict::changedTurns).orElse(0L);
        accept.setText(changed > 1 ? "Accept All " + changed : "Accept");
        accept.setVisible(verdict.filter(Verdict::canBeAccepted).isPresent());
        switchRules.setVisible(shown.flatMap(WalkthroughResult::gameRules).isPresent());
        difference.scrollTo(0);
    }

    private void showDifferences() {
        difference.clear();
        offsetsByTurn.clear();
        if (game.walkthroughs()
                .results()
                .get()
                .filter(WalkthroughRunner.Results::isOutOfDate)
                .isPresent()) {
            difference.addWarning("The game cannot run, so this result is out of date.");
        }
        shown.ifPresent(result -> {
            result.verdict().ifPresentOrElse(this::showSummary, () -> difference.addHeading(result.problem()));
            result.gameRules()
                    .ifPresent(rules -> difference.addHeading(
                            "It keeps its own rules, and the game now has " + rules.title() + "."));
            for (WalkthroughResult.Change change : result.changes()) {
                offsetsByTurn.put(
                        change.difference().turn(),
                        difference.addHeading(change.difference().summary()));
                difference.addWords(change.words());
            }
        });
    }

    private void showSummary(Verdict verdict) {
        verdict.losses().forEach(difference::addWarning);
        if (verdict.passed()) {
            difference.addHeading(
                    "Passed: " + Wording.count(verdict.walkthrough().steps().size(), "turn") + ".");
        } else if (!verdict.totals().isEmpty()) {
            difference.addHeading(String.join(" ", verdict.totals()));
        }
    }

    @Override
    public boolean takeFocus() {
        return list.takeFocus();
    }
}
