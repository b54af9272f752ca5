package lamplight.ide.assist;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.Icon;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.Timer;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowTree;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Navigator;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Analysis;
import lamplight.language.OutlineEntry;
import lamplight.language.SymbolKind;

/** Lists the active game's declarations by kind, or those that match a filter, and follows the caret. */
public final class OutlinePanel extends JPanel {
    private static final int QUIET_MILLISECONDS = 200;

    private final Navigator navigator;
    private final JTextField filter = Widgets.filterField("Filter the outline", "Filter");
    private final RowTree tree = new RowTree("Declarations", 1);
    private final Placeholder placeholder = new Placeholder(tree);
    private List<OutlineEntry> entries = List.of();
    private boolean isAnotherGame;

    public OutlinePanel(Workspace workspace, EditorTabs editors, Navigator navigator) {
        super(new BorderLayout());
        this.navigator = navigator;
        JPanel bar = Widgets.bar();
        bar.add(filter, "wmin 40, pushx, growx");
        add(Widgets.withBar(bar, placeholder));
        tree.leadFrom(filter);
        Listeners.onEdit(filter.getDocument(), () -> show(tree::showAfresh));
        Timer quiet = Widgets.delayed(QUIET_MILLISECONDS, () -> {
            List<OutlineEntry> outline =
                    workspace.activeAnalysis().get().map(Analysis::outline).orElse(List.of());
            if (outline.isEmpty() || !outline.equals(entries)) {
                entries = outline;
                show(isAnotherGame ? tree::showAfresh : tree::show);
                isAnotherGame = false;
            }
            editors.active().filter(editor -> !Widgets.holdsFocus(this)).ifPresent(this::follow);
        });
        workspace.activeAnalysis().watch(analysis -> quiet.restart());
        workspace.activeGame().onChange(() -> {
            filter.setText("");
            isAnotherGame = true;
        });
        editors.caretMoves().listen(editor -> quiet.restart());
    }

    private void show(Consumer<List<RowTree.Node>> display) {
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        Map<SymbolKind, List<RowTree.Node>> groups = new LinkedHashMap<>();
        Map<SymbolKind, Icon> icons = new HashMap<>();
        for (OutlineEntry entry : matching(wanted)) {
            groups.computeIfAbsent(entry.kind(), unused -> new ArrayList<>())
                    .add(node(entry, icons.computeIfAbsent(entry.kind(), Icons::of)));
        }
        display.accept(groups.entrySet().stream()
                .map(group -> RowTree.Node.group(group.getKey().plural(), group.getValue(), true))
                .toList());
        if (entries.isEmpty()) {
            placeholder.showAdvice("Nothing yet", "Rooms, items and actions are listed here.");
        } else if (groups.isEmpty()) {
            placeholder.showAdvice("No match", "Escape clears the filter.");
        } else {
            placeholder.showContent();
        }
    }

    /** Those whose names match come before those whose descriptions do. */
    private List<OutlineEntry> matching(String wanted) {
        if (wanted.isEmpty()) {
            return entries;
        }
        Predicate<String> matches = text -> text.toLowerCase(Locale.ROOT).contains(wanted);
        return entries.stream()
                .filter(entry -> matches.test(entry.label()) || matches.test(entry.detail()))
                .sorted(Comparator.comparing(entry -> !matches.test(entry.label())))
                .toList();
    }

    private RowTree.Node node(OutlineEntry entry, Icon icon) {
        return RowTree.Node.leaf(new Row(icon, entry.label(), entry.detail(), ""), () -> navigator.show(entry.head()));
    }

    private void follow(Editor editor) {
        editor.document()
                .analysedSource()
                .map(source -> source.at(editor.area().getCaretPosition()))
                .flatMap(caret -> OutlineEntry.around(caret, entries))
                .ifPresent(entry -> tree.select(
                        row -> row.text().equals(entry.label()) && row.detail().equals(entry.detail())));
    }
}
