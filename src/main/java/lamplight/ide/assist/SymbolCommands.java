package lamplight.ide.assist;

import java.util.List;
import java.util.function.IntSupplier;
import javax.swing.Timer;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.layout.Workbench;
import lamplight.ide.search.FindPanel;
import lamplight.ide.search.Found;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Navigator;
import lamplight.language.Occurrence;
import lamplight.text.Span;

/** Works with the name at the caret: goes to its definition, and lists and marks its uses. */
public final class SymbolCommands {
    private static final int QUIET_MILLISECONDS = 200;
    public static final String NO_NAME = "The caret is not in a name.";

    private final AnalysisQueries queries;
    private final Navigator navigator;
    private final Workbench workbench;
    private final StatusMessages status;

    private final FindPanel usages;

    public SymbolCommands(
            AnalysisQueries queries,
            Navigator navigator,
            EditorTabs editors,
            Workbench workbench,
            FindPanel usages,
            StatusMessages status) {
        this.queries = queries;
        this.navigator = navigator;
        this.workbench = workbench;
        this.status = status;

        this.usages = usages;
        Timer quiet = Widgets.delayed(QUIET_MILLISECONDS, () -> editors.active().ifPresent(this::markUses));
        editors.caretMoves().listen(editor -> quiet.restart());
        editors.created().listen(this::install);
    }

    private void install(Editor editor) {
        editor.document()
                .edits()
                .listen(edited -> editor.annotations().occurrences.set(List.of()));
        Listeners.onPress(editor.area(), event -> {
            if (Widgets.hasMenuModifier(event)) {
                editor.area().characterAt(event.getPoint()).ifPresent(offset -> goToDefinition(editor, () -> offset));
            }
        });
    }

    private static List<Span> usesAt(AnalysisQueries.At at) {
        return at.name().stream()
                .flatMap(name -> at.symbols().get().of(name.symbol()).stream())
                .map(Occurrence::span)
                .distinct()
                .toList();
    }

    private void markUses(Editor editor) {
        queries.atCaret(
                editor,
                SymbolCommands::usesAt,
                uses -> editor.annotations().occurrences.set(uses.size() > 1 ? uses : List.of(), span -> span));
    }

    public void goToDefinition(Editor editor) {
        goToDefinition(editor, editor.area()::getCaretPosition);
    }

    /** At the definition itself, or where there is none, the uses are what is wanted. */
    private void goToDefinition(Editor editor, IntSupplier offset) {
        queries.at(
                editor,
                offset,
                at -> at.name()
                        .flatMap(name -> at.symbols().get().definitionOf(name.symbol()))
                        .filter(definition -> !definition.touches(at.caret())),
                definition -> definition.ifPresentOrElse(navigator::show, () -> findUsages(editor)));
    }

    public void findUsages(Editor editor) {
        queries.atCaret(editor, at -> Found.allAt(usesAt(at), at.analysis()), uses -> {
            if (uses.isEmpty()) {
                status.say(NO_NAME);
            } else {
                usages.showUses(uses);
                workbench.reveal(usages);
            }
        });
    }
}
