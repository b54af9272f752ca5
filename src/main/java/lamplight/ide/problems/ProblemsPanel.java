package lamplight.ide.problems;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowList;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Navigator;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;

/** Lists the active game's problems. A row leads to its place. */
public final class ProblemsPanel extends JPanel {
    private final RowList<Diagnostic> list;
    private final Placeholder placeholder;

    public ProblemsPanel(Workspace workspace, Navigator navigator) {
        super(new BorderLayout());
        list = new RowList<>(
                "Problem list",
                problem -> new Row(
                        Icons.of(problem.severity()),
                        problem.message(),
                        "",
                        problem.span().place()),
                problem -> navigator.show(problem.span()));
        placeholder = new Placeholder(Widgets.scrolling(list));
        add(placeholder);
        workspace.activeAnalysis().watch(this::show);
    }

    private void show(Optional<Analysis> analysis) {
        List<Diagnostic> problems = analysis.map(Analysis::diagnostics).orElse(List.of());
        list.show(problems);
        if (analysis.isEmpty()) {
            placeholder.showAdvice("Not checked", "Press Run to check this text.");
        } else if (problems.isEmpty()) {
            placeholder.showAdvice("No problems", "Mistakes are listed here as you type.");
        } else {
            placeholder.showContent();
        }
    }

    public void select(Diagnostic problem) {
        list.select(list.entries().indexOf(problem));
    }
}
