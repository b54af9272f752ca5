package lamplight.ide.plot;

import java.awt.BorderLayout;
import java.util.Optional;
import javax.swing.JPanel;
import lamplight.ide.canvas.PictureExport;
import lamplight.ide.layout.PanelTab;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Navigator;
import lamplight.ide.workspace.TurnsRequirement;
import lamplight.map.Drawing;
import lamplight.map.chart.ChartSpot;
import lamplight.playtest.plot.Plot;
import lamplight.project.GameProject;
import lamplight.project.play.Plotting;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;

/** One game's puzzle chart, which follows its plot and its play. */
public final class PuzzlesPanel extends JPanel {
    private final ChartView view;
    private final Placeholder placeholder;

    public PuzzlesPanel(
            GameProject game,
            Navigator navigator,
            Worker mapper,
            Property<Boolean> showsLegend,
            PictureExport export,
            PanelTab tab) {
        super(new BorderLayout());
        view = new ChartView(
                mapper,
                showsLegend,
                tab::toggleMaximised,
                drawing -> export.chooseFormat(game, drawing),
                linksTo(navigator));
        placeholder = new Placeholder(view);
        JPanel notice = Widgets.named(Widgets.bar(), "Chart is out of date");
        notice.add(Widgets.mutedLabel("Out of date. Plot it again."), "wmin 0");
        add(Widgets.withBar(notice, placeholder));
        game.plotting()
                .current()
                .watch(current -> notice.setVisible(
                        current.filter(Plotting.Current::isOutOfDate).isPresent()));
        TurnsRequirement.advise(
                game,
                placeholder,
                "Chart the puzzles",
                "Press Plot (F6) to see the steps that the win needs, and in what order.");
        game.untilClosed(showsLegend.watch(view::showLegend));
        game.plotting()
                .current()
                .watch(current -> current.map(Plotting.Current::plot).ifPresent(this::show));
        game.winWatcher().stepsDone().watch(done -> done.ifPresentOrElse(view::showDone, view::showNoPlay));
    }

    private static ChartView.Listener linksTo(Navigator navigator) {
        return new ChartView.Listener() {
            @Override
            public void select(ChartSpot spot) {
                spot.source().ifPresent(navigator::reveal);
            }

            @Override
            public void open(ChartSpot spot) {
                spot.source().ifPresent(navigator::show);
            }
        };
    }

    private void show(Plot plot) {
        view.show(plot.chart());
        if (plot.win().isPresent()) {
            placeholder.showContent();
        } else {
            placeholder.showAdvice("No win to chart", plot.summary());
        }
    }

    /** Absent until a plot has found a win. */
    public Optional<Drawing<ChartSpot>> drawing() {
        return Optional.of(view.drawing()).filter(drawing -> !drawing.spots().isEmpty());
    }
}
