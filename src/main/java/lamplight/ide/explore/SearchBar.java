package lamplight.ide.explore;

import java.time.Duration;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SpinnerNumberModel;
import javax.swing.Timer;
import lamplight.ide.layout.PanelTab;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Widgets;
import lamplight.project.GameProject;
import lamplight.project.play.BackgroundSearch;
import lamplight.text.Wording;

/** The controls of a search that runs for some seconds, and a line that says how it is going. */
public final class SearchBar {
    private static final int PROGRESS_MILLISECONDS = 250;
    private static final int MOST_SECONDS = 3600;

    /** What a search is called, such as "explore" and "Exploring", and how long it usually gets. */
    public record Kind(String verb, String activity, Icons icon, int usualSeconds) {}

    private final BackgroundSearch<?> search;
    private final PanelTab tab;
    private final JPanel bar = Widgets.bar();
    private final SpinnerNumberModel seconds;
    private final JLabel progress;
    private final JProgressBar clock = Widgets.named(new JProgressBar(), "Time used");

    public SearchBar(Kind kind, GameProject game, BackgroundSearch<?> search, PanelTab tab) {
        this.search = search;
        this.tab = tab;
        seconds = new SpinnerNumberModel(kind.usualSeconds(), 1, MOST_SECONDS, 5);
        progress = Widgets.named(Widgets.mutedLabel(""), kind.activity() + " progress");
        Command start = new Command(Wording.capitalise(kind.verb()) + " for", this::start)
                .icon(kind.icon())
                .availableWhen(() -> game.language().isPlayedInTurns() && !search.isRunning());
        Command stop = new Command("Stop", search::stop).icon(Icons.STOP).availableWhen(search::isRunning);
        bar.add(Widgets.toolButton(start));
        bar.add(Widgets.spinner("Seconds to " + kind.verb(), seconds), "w 72!");
        bar.add(Widgets.label("s"));
        bar.add(Widgets.iconButton(stop));
        bar.add(clock, "w 70!");
        bar.add(progress, "wmin 0, pushx, gapleft 6");

        Timer ticker = new Timer(PROGRESS_MILLISECONDS, event -> showProgress());
        search.running().watch(running -> {
            clock.setValue(0);
            clock.setVisible(running.isPresent());
            running.ifPresentOrElse(going -> ticker.start(), ticker::stop);
            start.refresh();
            stop.refresh();
        });
        game.untilClosed(ticker::stop);
    }

    public JPanel component() {
        return bar;
    }

    public void start() {
        tab.reveal();
        search.start(Duration.ofSeconds(seconds.getNumber().longValue()));
    }

    private void showProgress() {
        search.running().get().ifPresent(running -> {
            clock.setMaximum((int) running.allowed().toMillis());
            clock.setValue((int) running.elapsed().toMillis());
            say(running.progress().get());
        });
    }

    public void say(String text) {
        progress.setText(text);
        progress.setToolTipText(text.isEmpty() ? null : Widgets.tooltip(text));
    }
}
