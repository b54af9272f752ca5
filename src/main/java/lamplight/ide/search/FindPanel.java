package lamplight.ide.search;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JPanel;
import lamplight.ide.layout.KeyboardTarget;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowTree;
import lamplight.ide.workspace.Navigator;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.Wording;

/** Lists the uses of a name, or the matches of a search, by file. */
public final class FindPanel extends JPanel implements KeyboardTarget {
    /** So much of a line is kept before a match, which must not be out of sight at the end of a long one. */
    private static final int LEAD_IN = 30;

    private final Navigator navigator;
    private final RowTree tree = new RowTree("Places found", 1);
    private final Placeholder placeholder = new Placeholder(tree);
    private String subject = "";

    /** Whether it is a search that is listed, and not a name's uses. */
    boolean showsMatches;

    public FindPanel(Navigator navigator) {
        super(new BorderLayout());
        this.navigator = navigator;
        add(placeholder);
        showAdvice();
    }

    void showAdvice() {
        tree.showAfresh(List.of());
        placeholder.showAdvice(
                "Find text, or every use of a name",
                "Choose Edit ▸ Find in the Game's Files, or Navigate ▸ Find Usages.");
    }

    public void showUses(List<Found> uses) {
        showsMatches = false;
        subject = "";
        show(Wording.quote(uses.get(0).span().text()), uses);
    }

    /** {@code about} is what was looked for. The author's place in the list is kept while that stays the same. */
    void show(String about, List<Found> places) {
        Map<Origin, List<RowTree.Node>> byFile = new LinkedHashMap<>();
        places.forEach(place -> byFile.computeIfAbsent(place.span().origin(), unused -> new ArrayList<>())
                .add(node(place)));
        List<RowTree.Node> files = new ArrayList<>();
        byFile.forEach((file, rows) -> files.add(new RowTree.Node(
                new Row(null, file.fileName(), Wording.count(rows.size(), "result") + " for " + about, ""),
                Optional.empty(),
                rows,
                true)));
        if (about.equals(subject)) {
            tree.show(files);
        } else {
            tree.showAfresh(files);
        }
        subject = about;
        placeholder.showContent();
    }

    void showNone(String about, String game) {
        placeholder.showAdvice("No results", "The files of " + game + " do not have " + about + ".");
    }

    private RowTree.Node node(Found place) {
        Span span = place.span();
        Source source = span.source();
        int start =
                source.startOfLine(span.start()) + source.indentAt(span.start()).length();
        int from = Math.max(start, span.start() - LEAD_IN);
        String text = (from > start ? "…" : "")
                + source.text().substring(from, Math.min(source.endOfLine(from), from + 10 * LEAD_IN));
        String where = (place.block().isEmpty() ? "" : place.block() + ", ") + "line " + span.line();
        return RowTree.Node.leaf(new Row(null, text, "", where), () -> navigator.show(span));
    }

    @Override
    public boolean takeFocus() {
        return tree.takeFocus();
    }
}
