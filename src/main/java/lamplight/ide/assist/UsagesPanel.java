package lamplight.ide.assist;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JPanel;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowList;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Navigator;
import lamplight.text.Span;

/** Lists the places where a name is written. */
final class UsagesPanel extends JPanel {
    private final RowList<Span> list;
    private final Placeholder placeholder;

    UsagesPanel(Navigator navigator) {
        super(new BorderLayout());
        list = new RowList<>(
                "Usages", span -> new Row(Icons.SEARCH.icon(), span.lineText(), "", span.place()), navigator::show);
        placeholder = new Placeholder(Widgets.scrolling(list));
        placeholder.showAdvice(
                "Find every use of a name", "Put the caret in a name, and choose Navigate ▸ Find Usages.");
        add(placeholder);
    }

    void show(List<Span> uses) {
        list.show(uses);
        placeholder.showContent();
    }
}
