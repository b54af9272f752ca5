package lamplight.ide.problems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JPopupMenu;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import lamplight.ide.assist.AnalysisQueries;
import lamplight.ide.documents.SourceNavigator;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.spelling.SpellingCommands;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.StatusMessages;
import lamplight.language.Diagnostic;
import lamplight.language.QuickFix;
import lamplight.text.SourceOrder;
import lamplight.text.Wording;

/** Goes from one problem to the next, and mends them. */
public final class ProblemCommands {
    private final AnalysisQueries queries;
    private final SourceNavigator navigator;
    private final EditorTabs editors;
    private final StatusMessages status;
    private final ProblemsPanel panel;
    private final SpellingCommands spelling;

    public ProblemCommands(
            AnalysisQueries queries,
            ProblemsPanel panel,
            SpellingCommands spelling,
            SourceNavigator navigator,
            EditorTabs editors,
            StatusMessages status) {
        this.queries = queries;
        this.navigator = navigator;
        this.editors = editors;
        this.status = status;
        this.panel = panel;
        this.spelling = spelling;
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
                at -> SourceOrder.next(
                        at.analysis().diagnostics(),
                        Diagnostic::span,
                        at.caret(),
                        at.analysis().sources(),
                        forward),
                found -> found.ifPresentOrElse(this::show, () -> status.say("There are no problems.")));
    }

    /** Offers the fixes for a misspelling at the caret, and then those for the problems on its line. */
    public void offerFixes(Editor editor) {
        queries.atCaret(
                editor,
                ProblemCommands::fixes,
                fixes -> spelling.atCaret(editor, corrections -> {
                    List<Command> commands = new ArrayList<>(corrections);
                    fixes.forEach(fix -> commands.add(new Command(fix.title(), () -> apply(fix))));
                    if (editor.colourOn(editor.area().getCaretLineNumber()).isPresent()) {
                        commands.add(new Command(
                                "Choose a colour…",
                                () -> editor.colourRequests().send(editor)));
                    }
                    offer(commands, editor);
                }));
    }

    private void offer(List<Command> commands, Editor editor) {
        if (commands.isEmpty()) {
            status.say("There is no quick fix on this line.");
            return;
        }
        JPopupMenu popup = Menus.popup(commands);
        editor.area().showAtCaret(popup);
        MenuSelectionManager.defaultManager().setSelectedPath(new MenuElement[] {popup, popup.getSubElements()[0]});
    }

    /** Those of the problems at the caret come first, and those that only silence a problem last. */
    private static List<QuickFix> fixes(AnalysisQueries.At at) {
        List<Diagnostic> problems = at.analysis().diagnostics().stream()
                .filter(problem -> problem.span().touches(at.caret())
                        || (problem.span().origin().equals(at.caret().origin())
                                && problem.span().line() == at.caret().line()))
                .sorted(Comparator.comparing(problem -> !problem.span().touches(at.caret())))
                .toList();
        return Stream.concat(
                        problems.stream().flatMap(problem -> problem.fixes().stream()),
                        problems.stream().flatMap(problem -> at.analysis().silence(problem).stream()))
                .distinct()
                .toList();
    }

    private void apply(QuickFix fix) {
        navigator.apply(List.of(fix.edit()));
        status.say("Done: " + Wording.withFullStop(fix.title()));
        editors.focusEditor();
    }
}
