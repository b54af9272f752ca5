package lamplight.ide.assist;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.Icon;
import javax.swing.JPanel;
import javax.swing.Timer;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowTree;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Navigator;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Analysis;
import lamplight.language.OutlineEntry;
import lamplight.language.SymbolKind;

/** Lists the active game's declarations by kind, and follows the caret. */
public final class OutlinePanel extends JPanel {
    private static final int QUIET_MILLISECONDS = 200;

    private final Navigator navigator;
    private final RowTree tree = new RowTree("Declarations", 1);
    private final Placeholder placeholder = new Placeholder(tree);
    private List<OutlineEntry> entries = List.of();

    public OutlinePanel(Workspace workspace, EditorTabs editors, Navigator navigator) {
        super(new BorderLayout());
        this.navigator = navigator;
        add(placeholder);
        Timer quiet = Widgets.delayed(QUIET_MILLISECONDS, () -> {
            show(workspace.activeAnalysis().get().map(Analysis::outline).orElse(List.of()));
            editors.active().ifPresent(this::follow);
        });
        workspace.activeAnalysis().watch(analysis -> quiet.restart());
        editors.caretMoves().listen(editor -> quiet.restart());
    }

    private void show(List<OutlineEntry> outline) {
        if (outline.isEmpty()) {
            placeholder.showAdvice("Nothing yet", "Rooms, items and actions are listed here.");
            return;
        }
        placeholder.showContent();
        if (!outline.equals(entries)) {
            entries = outline;
            Map<SymbolKind, List<RowTree.Node>> groups = new LinkedHashMap<>();
            Map<SymbolKind, Icon> icons = new HashMap<>();
            for (OutlineEntry entry : outline) {
                groups.computeIfAbsent(entry.kind(), unused -> new ArrayList<>())
                        .add(node(entry, icons.computeIfAbsent(entry.kind(), Icons::of)));
            }
            tree.show(groups.entrySet().stream()
                    .map(group -> RowTree.Node.group(group.getKey().plural(), group.getValue(), true))
                    .toList());
        }
    }

    private RowTree.Node node(OutlineEntry entry, Icon icon) {
        return RowTree.Node.leaf(new Row(icon, entry.label(), entry.detail(), ""), () -> navigator.show(entry.head()));
    }

    private void follow(Editor editor) {
        editor.document()
                .analysedSource()
                .map(source -> source.at(editor.area().getCaretPosition()))
                .flatMap(caret -> entries.stream()
                        .filter(entry -> entry.whole().touches(caret))
                        .findFirst())
                .ifPresent(entry -> tree.select(
                        row -> row.text().equals(entry.label()) && row.detail().equals(entry.detail())));
    }
}
