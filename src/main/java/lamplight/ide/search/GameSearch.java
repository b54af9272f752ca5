package lamplight.ide.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lamplight.ide.layout.PanelId;
import lamplight.ide.layout.Workbench;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Analysis;
import lamplight.project.GameProject;
import lamplight.project.walkthroughs.WalkthroughTexts;
import lamplight.tasks.Worker;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** Searches the active game's sources and walkthroughs in the background, and lists the matches in the Find panel. */
public final class GameSearch {
    private static final int MOST_LISTED = 2000;

    private final Workspace workspace;
    private final Workbench workbench;
    private final FindPanel panel;
    private final Worker worker;
    private final StatusMessages status;

    public GameSearch(Workspace workspace, Workbench workbench, FindPanel panel, Worker worker, StatusMessages status) {
        this.workspace = workspace;
        this.workbench = workbench;
        this.panel = panel;
        this.worker = worker;
        this.status = status;
        workspace.activeGame().onChange(panel::showAdvice);
    }

    /** The list comes into view, and may take the keyboard. */
    void showList(SearchQuery query, boolean takesFocus) {
        list(query, takesFocus ? () -> workbench.focus(PanelId.FIND) : () -> workbench.reveal(panel));
    }

    /** Brings the list up to date, unless it has been given over to a name's uses since. */
    void updateList(SearchQuery query) {
        if (panel.showsMatches) {
            list(query, () -> {});
        }
    }

    private void list(SearchQuery query, Runnable then) {
        panel.showsMatches = true;
        if (query.text().isEmpty()) {
            panel.showAdvice();
            then.run();
            return;
        }
        workspace
                .activeGame()
                .get()
                .ifPresent(game -> game.scheduler().whenCurrent(analysis -> {
                    WalkthroughTexts walkthroughs = game.walkthroughTexts();
                    worker.attempt(
                            () -> search(query, analysis, walkthroughs),
                            found -> {
                                if (!game.isClosed()) {
                                    show(query, game, found);
                                    then.run();
                                }
                            },
                            status::say);
                }));
    }

    private void show(SearchQuery query, GameProject game, List<Found> found) {
        if (found.isEmpty()) {
            panel.showNone(Wording.quote(query.text()), game.title());
        } else {
            panel.show(Wording.quote(query.text()), found);
        }
        if (found.size() == MOST_LISTED) {
            status.say("Only the first " + MOST_LISTED + " results are listed.");
        }
    }

    private static List<Found> search(SearchQuery query, Analysis analysis, WalkthroughTexts walkthroughs)
            throws UnreadableException {
        List<Span> spans = new ArrayList<>();
        for (Source source : Stream.concat(analysis.sources().stream(), walkthroughs.readable().stream())
                .toList()) {
            query.matchesIn(source.text()).stream()
                    .limit((long) MOST_LISTED - spans.size())
                    .forEach(match -> spans.add(source.span(match.start(), match.end())));
        }
        return Found.allAt(spans, analysis);
    }
}
