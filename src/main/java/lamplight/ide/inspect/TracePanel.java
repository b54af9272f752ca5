package lamplight.ide.inspect;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import lamplight.ide.layout.KeyboardTarget;
import lamplight.ide.layout.PanelTab;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowTree;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Navigator;
import lamplight.ide.workspace.TurnsRequirement;
import lamplight.playtest.Timeline;
import lamplight.playtest.Trace;
import lamplight.project.GameProject;
import lamplight.project.play.Play;
import lamplight.text.Span;
import lamplight.text.Wording;

/** Answers "why?": what a turn tried, and the condition that stopped each attempt. It works only while it shows. */
public final class TracePanel extends JPanel implements KeyboardTarget {
    private static final int MOST_UNFOLDED = 12;

    private final GameProject game;
    private final Navigator navigator;
    private final Picker picker;
    private final PanelTab tab;
    private final RowTree tree = new RowTree("Trace lines", 1);
    private final JLabel heading = Widgets.named(Widgets.label(""), "Traced turn");
    private final JButton whyNot = Widgets.link("Why is a button not offered?", this::askAboutOffer);
    private final Placeholder placeholder;
    private Optional<Timeline> traced = Optional.empty();

    public TracePanel(GameProject game, Navigator navigator, Picker picker, PanelTab tab) {
        super(new BorderLayout());
        this.game = game;
        this.navigator = navigator;
        this.picker = picker;
        this.tab = tab;
        JPanel bar = Widgets.bar();
        bar.add(Widgets.iconButton(new Command("Earlier turn", () -> step(-1)).icon(Icons.UP)));
        bar.add(Widgets.iconButton(new Command("Later turn", () -> step(1)).icon(Icons.DOWN)));
        bar.add(heading, "wmin 0, pushx, gapleft 4");
        bar.add(whyNot);
        placeholder = new Placeholder(Widgets.withBar(bar, tree));

        add(placeholder);
        game.controller().play().watch(play -> follow());
        Listeners.onShow(this, this::follow);
    }

    private Optional<Timeline> latest() {
        return game.controller().play().get().map(Play::timeline);
    }

    private void follow() {
        if (latest().isEmpty()) {
            TurnsRequirement.advise(
                    game,
                    placeholder,
                    "See why",
                    "Run the game. For each turn, this shows what was tried and which condition failed.");
        } else if (isShowing()) {
            latest().ifPresent(this::trace);
        }
    }

    private void step(int turns) {
        List<Timeline> history = latest().map(Timeline::history).orElse(List.of());
        traced.map(turn -> turn.number() + turns)
                .filter(number -> number >= 0 && number < history.size())
                .map(history::get)
                .ifPresent(this::trace);
    }

    private void trace(Timeline turn) {
        String title = turn.number() == 0
                ? "The start"
                : "Turn " + turn.number() + ": " + turn.step().describe();
        show(turn, title, () -> Trace.ofTurn(turn));
    }

    public boolean canExplainOffers() {
        return latest().filter(timeline -> timeline.game().typingPrompt().isEmpty())
                .isPresent();
    }

    public void askAboutOffer() {
        latest().ifPresent(now -> game.playWorker()
                .compute(
                        () -> now.inspector().withheld(),
                        commands -> picker.show("Which button is missing?", commands, command -> {
                            tab.reveal();
                            show(
                                    now,
                                    "Why is " + Wording.quote(command) + " not offered?",
                                    () -> Trace.ofOffer(now, command));
                        })));
    }

    private void show(Timeline turn, String title, Supplier<List<Trace>> work) {
        game.playWorker().compute(work, traces -> {
            traced = Optional.of(turn);
            heading.setText(title);
            whyNot.setVisible(canExplainOffers());
            tree.showAfresh(
                    traces.isEmpty()
                            ? List.of(RowTree.Node.leaf(Row.of("Nothing was tried."), () -> {}))
                            : nodes(traces, true));
            placeholder.showContent();
        });
    }

    /** The first phase is the one that is usually asked about, so it is open however long it is. */
    private List<RowTree.Node> nodes(List<Trace> traces, boolean atTop) {
        List<RowTree.Node> nodes = new ArrayList<>();
        for (Trace trace : traces) {
            List<RowTree.Node> children = nodes(trace.children(), false);
            boolean unfolded = (atTop && nodes.isEmpty()) || children.size() <= MOST_UNFOLDED;
            Row row = new Row(
                    iconOf(trace.kind()),
                    trace.text(),
                    trace.detail(),
                    trace.source().map(Span::place).orElse(""));
            nodes.add(
                    trace.kind() == Trace.Kind.PHASE
                            ? RowTree.Node.group(trace.text(), children, unfolded)
                            : new RowTree.Node(
                                    row, trace.source().map(span -> () -> navigator.show(span)), children, unfolded));
        }
        return nodes;
    }

    private static Icon iconOf(Trace.Kind kind) {
        return switch (kind) {
            case SUCCEEDED -> Icons.OK.icon();
            case CONDITION -> Icons.FAILED.icon();
            case FAILED -> Icons.SKIPPED.icon();
            case PHASE, REMARK -> Icons.HINT.icon();
        };
    }

    @Override
    public boolean takeFocus() {
        return tree.takeFocus();
    }
}
