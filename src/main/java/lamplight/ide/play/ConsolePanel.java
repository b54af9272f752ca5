package lamplight.ide.play;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import lamplight.ide.layout.KeyboardTarget;
import lamplight.ide.layout.PanelTab;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowList;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Navigator;
import lamplight.language.play.Output;
import lamplight.playtest.Timeline;
import lamplight.project.play.Play;
import lamplight.project.play.PlayController;
import lamplight.text.Span;

/** Lists what the running game has logged, and the faults that it has run into. A row leads to its line. */
public final class ConsolePanel extends JPanel implements KeyboardTarget {
    private static final int MOST_LINES = 5000;

    private record Line(int turn, Output.Log log) {}

    private final PanelTab tab;
    private final RowList<Line> list;
    private final Placeholder placeholder;

    public ConsolePanel(PlayController controller, Navigator navigator, PanelTab tab) {
        super(new BorderLayout());
        this.tab = tab;
        list = new RowList<>(
                "Console lines",
                ConsolePanel::describe,
                line -> line.log().source().ifPresent(navigator::show));
        placeholder = new Placeholder(Widgets.scrolling(list));
        add(placeholder);
        controller.play().watch(this::show);
    }

    private static Row describe(Line line) {
        Icons icon = line.log().isFault() ? Icons.ERROR : Icons.COMMAND;
        return new Row(
                icon.icon(),
                line.log().message(),
                "turn " + line.turn(),
                line.log().source().map(Span::place).orElse(""));
    }

    private void show(Optional<Play> play) {
        List<Line> lines = play.map(now -> linesOf(now.timeline())).orElse(List.of());
        boolean newFault =
                play.filter(now -> now.arrival() == Play.Arrival.PLAYED).isPresent()
                        && lines.stream()
                                .skip(list.entries().size())
                                .anyMatch(line -> line.log().isFault());
        list.show(lines);
        list.ensureIndexIsVisible(lines.size() - 1);
        tab.showCount(lines.stream().filter(line -> line.log().isFault()).count());
        if (lines.isEmpty()) {
            placeholder.showAdvice(
                    "Nothing has been logged",
                    "What a running game logs is listed here, with any faults that it runs into.");
        } else {
            placeholder.showContent();
        }
        if (newFault) {
            tab.revealIfThereIsRoom();
        }
    }

    private static List<Line> linesOf(Timeline timeline) {
        List<Line> lines = new ArrayList<>();
        for (Timeline turn : timeline.history()) {
            turn.turn().logs().forEach(log -> lines.add(new Line(turn.number(), log)));
        }
        timeline.scene().faults().forEach(log -> lines.add(new Line(timeline.number(), log)));
        return lines.subList(Math.max(0, lines.size() - MOST_LINES), lines.size());
    }

    @Override
    public boolean takeFocus() {
        return list.takeFocus();
    }
}
