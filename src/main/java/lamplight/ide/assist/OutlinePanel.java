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
import lamplight.language.FileOutline;
import lamplight.language.OutlineEntry;
import lamplight.language.SymbolKind;
import lamplight.text.Origin;

/** Lists the declarations that go with the open file by kind, or those that match a filter, and follows the caret. */
public final class OutlinePanel extends JPanel {
    private static final int QUIET_MILLISECONDS = 200;

    private final Navigator navigator;
    private final JTextField filter = Widgets.filterField("Filter the outline", "Filter");
    private final RowTree tree = new RowTree("Declarations", 1);
    private final Placeholder placeholder = new Placeholder(tree);
    private FileOutline outline = FileOutline.EMPTY;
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
            FileOutline fresh = workspace
                    .activeAnalysis()
                    .get()
                    .map(analysis -> analysis.outlineOf(openFile(editors, analysis)))
                    .orElse(FileOutline.EMPTY);
            if (fresh.isEmpty() || !fresh.equals(outline)) {
                outline = fresh;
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

    private static Origin openFile(EditorTabs editors, Analysis analysis) {
        return editors.active()
                .map(editor -> editor.document().origin().get())
                .orElseGet(() -> analysis.mainSource().origin());
    }

    /** The rest of the game comes first, but folded, so that it is at hand without pushing the file out of sight. */
    private void show(Consumer<List<RowTree.Node>> display) {
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        List<RowTree.Node> own = groupsOf(matching(wanted, outline.entries()), true);
        List<RowTree.Node> others = groupsOf(matching(wanted, outline.others()), own.isEmpty() || !wanted.isEmpty());
        List<RowTree.Node> groups = new ArrayList<>(own);
        groups.addAll(wanted.isEmpty() ? 0 : own.size(), others);
        display.accept(groups);
        if (outline.isEmpty()) {
            placeholder.showAdvice("Nothing yet", "Rooms, items and actions are listed here.");
        } else if (groups.isEmpty()) {
            placeholder.showAdvice("No match", "Escape clears the filter.");
        } else {
            placeholder.showContent();
        }
    }

    private List<RowTree.Node> groupsOf(List<OutlineEntry> entries, boolean startOpen) {
        Map<SymbolKind, List<RowTree.Node>> groups = new LinkedHashMap<>();
        Map<SymbolKind, Icon> icons = new HashMap<>();
        for (OutlineEntry entry : entries) {
            groups.computeIfAbsent(entry.kind(), unused -> new ArrayList<>())
                    .add(node(entry, icons.computeIfAbsent(entry.kind(), Icons::of)));
        }
        return groups.entrySet().stream()
                .map(group -> RowTree.Node.group(group.getKey().plural(), group.getValue(), startOpen))
                .toList();
    }

    /** Those whose names match come before those whose descriptions do. */
    private static List<OutlineEntry> matching(String wanted, List<OutlineEntry> entries) {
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
                .flatMap(caret -> OutlineEntry.around(caret, outline.entries()))
                .ifPresent(entry -> tree.select(
                        row -> row.text().equals(entry.label()) && row.detail().equals(entry.detail())));
    }
}
