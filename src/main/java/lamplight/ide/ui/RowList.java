package lamplight.ide.ui;

import java.awt.Color;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.DefaultListModel;
import javax.swing.JList;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.ToolTipManager;
import org.jspecify.annotations.Nullable;

/** A list of rows, each of which does something when it is clicked or when Enter is pressed on it. */
public final class RowList<T> extends JList<T> {
    private final Function<T, Row> describe;
    private List<T> entries = List.of();

    public RowList(String name, Function<T, Row> describe, Consumer<T> open) {
        this.describe = describe;
        Widgets.named(this, name);
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setBorder(BorderFactory.createEmptyBorder(4, 0, 4, 0));
        Theme.paintWith(this, this::makeRenderer);
        ToolTipManager.sharedInstance().registerComponent(this);
        Listeners.onPress(
                this,
                event -> entryAt(event.getPoint())
                        .ifPresent(entry -> SwingUtilities.invokeLater(() -> open.accept(entry))));
        Command.bind(this, "ENTER", () -> selected().ifPresent(open));
    }

    private void makeRenderer() {
        Row.View view = new Row.View(12);
        setFixedCellHeight(view.rowHeight());
        setFixedCellWidth(1);
        setCellRenderer((list, entry, index, selected, focused) -> {
            Row row = describe.apply(entry);
            Color unselected = row.marked() ? Palette.MATCH.color() : getBackground();
            view.setBackground(selected ? getSelectionBackground() : unselected);
            return view.show(row);
        });
    }

    /** Replaces the rows. The selection stays at the same position. */
    public void show(List<T> newEntries) {
        int selection = getSelectedIndex();
        entries = newEntries;
        DefaultListModel<T> model = new DefaultListModel<>();
        model.addAll(newEntries);
        setModel(model);
        setSelectedIndex(Math.min(selection, newEntries.size() - 1));
    }

    public List<T> entries() {
        return entries;
    }

    public Optional<T> selected() {
        return Optional.ofNullable(getSelectedValue());
    }

    public void select(int index) {
        if (!entries.isEmpty()) {
            setSelectedIndex(Math.floorMod(index, entries.size()));
            ensureIndexIsVisible(getSelectedIndex());
        }
    }

    /** Moves the keyboard here, to the first row if none is selected. Returns false if it is out of sight. */
    public boolean takeFocus() {
        select(Math.max(0, getSelectedIndex()));
        requestFocusInWindow();
        return isShowing();
    }

    private Optional<T> entryAt(Point point) {
        int index = locationToIndex(point);
        return index >= 0 && getCellBounds(index, index).contains(point)
                ? Optional.of(entries.get(index))
                : Optional.empty();
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return entryAt(event.getPoint()).map(describe).map(Row::tooltip).orElse(null);
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }
}
