package lamplight.ide.plot;

import static java.util.stream.Collectors.joining;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JPanel;
import lamplight.ide.explore.SearchBar;
import lamplight.ide.layout.KeyboardTarget;
import lamplight.ide.layout.PanelTab;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.TurnsRequirement;
import lamplight.playtest.plot.DeadEnd;
import lamplight.playtest.plot.Plot;
import lamplight.project.GameProject;
import lamplight.project.play.Plotting;
import lamplight.text.Wording;

/** Sets Plot to work on one game, and lists the dead ends that it finds. */
public final class PlotPanel extends JPanel implements KeyboardTarget {
    private static final SearchBar.Kind KIND = new SearchBar.Kind("plot", "Plotting", Icons.PLOT, 20);

    private final Plotting plotting;
    private final PlotActions actions;
    private final PanelTab tab;
    private final SearchBar bar;
    private final CardList cards = new CardList("Dead ends");
    private final Placeholder placeholder = new Placeholder(Widgets.scrolling(cards));

    public PlotPanel(GameProject game, PlotActions actions, PanelTab tab) {
        super(new BorderLayout());
        this.plotting = game.plotting();
        this.actions = actions;
        this.tab = tab;
        bar = new SearchBar(KIND, game, plotting, tab);
        add(Widgets.withBar(bar.component(), placeholder));
        TurnsRequirement.advise(
                game,
                placeholder,
                "Where can a player get stuck?",
                "Lamplight looks for moves after which the game goes on but cannot be won, and charts its puzzles.");
        plotting.current().watch(current -> current.ifPresent(this::show));
        plotting.running().onChange(this::showSummary);
        plotting.result().onChange(cards::scrollToTop);
    }

    public void plot() {
        bar.start();
    }

    private void showSummary() {
        bar.say(plotting.current()
                .get()
                .filter(current -> !plotting.isRunning()
                        && (current.isOutOfDate() || !current.plot().deadEnds().isEmpty()))
                .map(current -> current.isOutOfDate()
                        ? "The game has changed since. Plot it again."
                        : current.plot().summary())
                .orElse(""));
    }

    /** The win comes last, unless the author has yet to say whether it is the right one. */
    private void show(Plotting.Current current) {
        Plot plot = current.plot();
        List<CardList.Card> all = new ArrayList<>(
                plot.deadEnds().stream().map(end -> cardOf(end, plot.seed())).toList());
        all.add(plot.doubt().isPresent() ? 0 : all.size(), winOf(plot, current.isOutOfDate()));
        cards.show(all);
        tab.showCount(plot.deadEnds().stream().filter(end -> !end.isIntended()).count());
        showSummary();
        placeholder.showContent();
    }

    private CardList.Card winOf(Plot plot, boolean isOutOfDate) {
        Command pick = new Command("Pick the winning ending…", () -> actions.pickWin(plot, this::plot));
        if (plot.win().isEmpty()) {
            return new CardList.Card(Icons.WARNING, plot.summary(), "", "", List.of(pick), "");
        }
        Plot.Win win = plot.win().get();
        List<Command> links = new ArrayList<>(List.of(
                new Command("Play it", () -> actions.play(plot, win)),
                new Command("Save as a walkthrough", () -> actions.keep(plot, win)),
                pick));
        plot.doubt()
                .ifPresent(doubt -> links.add(
                        0, new Command("Yes, this is the win", () -> actions.setWin(win.ending(), this::plot))));
        Stream<String> sentences = Stream.concat(
                Stream.of(plot.summary()).filter(summary -> plot.deadEnds().isEmpty() && !isOutOfDate),
                plot.doubt().map(doubt -> withQuotes(doubt) + " Is this the win?").stream());
        return new CardList.Card(
                plot.doubt().isPresent() || isOutOfDate ? Icons.HINT : Icons.OK,
                "The win is " + plot.reason(),
                "",
                sentences.collect(joining(" ")),
                links,
                Wording.count(win.commands().size(), "turn"));
    }

    private static String withQuotes(String sentence) {
        return sentence.replaceAll("`([^`]*)`", "“$1”");
    }

    private CardList.Card cardOf(DeadEnd end, long usualSeed) {
        List<Command> links = new ArrayList<>();
        end.seed()
                .ifPresent(seed -> links.add(new Command(
                        end.commands().isEmpty() ? "Play with those dice" : "Play to just before it",
                        () -> actions.playUpTo(end, seed))));
        end.source().ifPresent(source -> {
            links.add(new Command(source.place(), () -> actions.show(source)));
            links.add(new Command(
                    end.isIntended() ? "Not intended" : "Mark as intended", () -> actions.toggleIntended(end)));
        });
        Icons icon = end.isIntended() ? Icons.SKIPPED : end.isCertain() ? Icons.ERROR : Icons.WARNING;
        return new CardList.Card(
                icon,
                end.command(),
                (end.isIntended() ? "intended, " : "") + end.certainty(),
                withQuotes(end.why()),
                links,
                end.describeRoute(usualSeed));
    }

    @Override
    public boolean takeFocus() {
        return cards.takeFocus();
    }
}
