package lamplight.ide.problems;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.swing.JPopupMenu;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import lamplight.ide.assist.AnalysisQueries;
import lamplight.ide.documents.SourceNavigator;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.StatusMessages;
import lamplight.language.Diagnostic;
import lamplight.language.QuickFix;
import lamplight.text.Span;

/** Goes from one problem to the next, and mends them. */
public final class ProblemCommands {
    private final AnalysisQueries queries;
    private final SourceNavigator navigator;
    private final EditorTabs editors;
    private final StatusMessages status;
    private final ProblemsPanel panel;

    public ProblemCommands(
            AnalysisQueries queries,
            ProblemsPanel panel,
            SourceNavigator navigator,
            EditorTabs editors,
            StatusMessages status) {
        this.queries = queries;
        this.navigator = navigator;
        this.editors = editors;
        this.status = status;
        this.panel = panel;
    }

    /** Takes the author to the error that stopped a game from being built. */
    public void showObstacle(Diagnostic error) {
        show(error);
        status.say("The game cannot run yet. " + error.message());
    }

    private void show(Diagnostic problem) {
        panel.select(problem);
        navigator.show(problem.span());
        status.say(problem.message());
    }

    /** Goes round all the game's files. */
    public void next(Editor editor, boolean forward) {
        queries.atCaret(
                editor,
                at -> next(at, forward),
                found -> found.ifPresentOrElse(this::show, () -> status.say("There are no problems.")));
    }

    private static Optional<Diagnostic> next(AnalysisQueries.At at, boolean forward) {
        Comparator<Span> inText = Comparator.comparingInt(
                        (Span span) -> at.analysis().sources().indexOf(span.source()))
                .thenComparingInt(Span::start);
        Comparator<Span> order = forward ? inText : inText.reversed();
        Comparator<Diagnostic> wrapping =
                Comparator.comparing(problem -> order.compare(problem.span(), at.caret()) <= 0);
        return at.analysis().diagnostics().stream().min(wrapping.thenComparing(Diagnostic::span, order));
    }

    /** Offers the fixes for the caret's line, with those at the caret first. */
    public void offerFixes(Editor editor) {
        queries.atCaret(editor, ProblemCommands::fixes, fixes -> {
            if (fixes.isEmpty()) {
                status.say("There is no quick fix on this line.");
                return;
            }
            JPopupMenu popup = Menus.popup(fixes.stream()
                    .map(fix -> new Command(fix.title(), () -> apply(fix)))
                    .toList());
            editor.area().showAtCaret(popup);
            MenuSelectionManager.defaultManager().setSelectedPath(new MenuElement[] {popup, popup.getSubElements()[0]});
        });
    }

    private static List<QuickFix> fixes(AnalysisQueries.At at) {
        return at.analysis().diagnostics().stream()
                .filter(problem -> problem.span().touches(at.caret())
                        || (problem.span().origin().equals(at.caret().origin())
                                && problem.span().line() == at.caret().line()))
                .sorted(Comparator.comparing(problem -> !problem.span().touches(at.caret())))
                .flatMap(problem -> problem.fixes().stream())
                .distinct()
                .toList();
    }

    private void apply(QuickFix fix) {
        navigator.apply(List.of(fix.edit()));
        editors.focusEditor();
    }
}
