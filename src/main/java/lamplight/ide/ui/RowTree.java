package lamplight.ide.ui;

import java.awt.BorderLayout;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.ToolTipManager;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreeSelectionModel;
import org.jspecify.annotations.Nullable;

/** Rows in groups that fold. What the author has folded stays so when the rows are replaced. */
public final class RowTree extends JPanel {
    /**
     * A row, and those under it.
     *
     * @param open what clicking it does, if it does more than fold
     */
    public record Node(Row row, Optional<Runnable> open, List<Node> children, boolean startsOpen) {
        public static Node leaf(Row row, Runnable open) {
            return new Node(row, Optional.of(open), List.of(), false);
        }

        public static Node group(String title, List<Node> children, boolean startsOpen) {
            return new Node(
                    new Row(null, title, String.valueOf(children.size()), ""), Optional.empty(), children, startsOpen);
        }
    }

    private final Branch root = new Branch(Node.group("", List.of(), true), "");
    private final DefaultTreeModel model = new DefaultTreeModel(root);
    private final JTree tree = new Tree(model);
    private final Map<String, Boolean> unfolded = new HashMap<>();
    private final int clicksToOpen;

    public RowTree(String name, int clicksToOpen) {
        super(new BorderLayout());
        this.clicksToOpen = clicksToOpen;
        Widgets.named(tree, name);
        tree.setRootVisible(false);
        tree.setShowsRootHandles(true);
        tree.setToggleClickCount(0);

        tree.getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
        tree.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
        ToolTipManager.sharedInstance().registerComponent(tree);
        Theme.paintWith(tree, this::makeRenderer);
        Listeners.onPress(tree, this::click);
        Command.bind(tree, "ENTER", () -> selected().ifPresent(this::open));
        add(Widgets.scrolling(tree));
    }

    private void makeRenderer() {
        Row.View view = new Row.View(3);
        tree.setRowHeight(view.rowHeight());
        tree.setCellRenderer((unused, entry, selected, expanded, leaf, index, focused) -> {
            Row row = ((Branch) entry).node.row();
            view.setOpaque(row.marked() && !selected);
            view.setBackground(Palette.MATCH.color());
            return view.show(row);
        });
    }

    /** Replaces the rows. The selection stays at the same position. */
    public void show(List<Node> nodes) {
        noteFolds(root);
        int selection = tree.getMinSelectionRow();
        // A screen reader keeps its place in rows that have only changed their details.
        if (root.fits(nodes)) {
            root.update(nodes);
            tree.repaint();
        } else {
            replace(nodes);
            tree.setSelectionRow(Math.min(selection, tree.getRowCount() - 1));
        }
    }

    /** Shows rows that have nothing to do with the last ones, so that what was folded no longer matters. */
    public void showAfresh(List<Node> nodes) {
        unfolded.clear();
        replace(nodes);
        tree.scrollRectToVisible(new Rectangle());
    }

    private void replace(List<Node> nodes) {
        root.fill(nodes);
        model.reload();
        restoreFolds(root);
    }

    private void noteFolds(Branch parent) {
        for (Branch branch : parent.groups()) {
            boolean isOpen = tree.isExpanded(branch.treePath());
            unfolded.put(branch.key, isOpen);
            if (isOpen) {
                noteFolds(branch);
            }
        }
    }

    /** Swing would unfold a group in order to unfold one inside it, so those under a folded group are left alone. */
    private void restoreFolds(Branch parent) {
        for (Branch branch : parent.groups()) {
            if (unfolded.getOrDefault(branch.key, branch.node.startsOpen())) {
                tree.expandPath(branch.treePath());
                restoreFolds(branch);
            }
        }
    }

    /** Selects the first row on show that passes a test. */
    public void select(Predicate<Row> wanted) {
        firstRow(node -> wanted.test(node.row())).ifPresent(this::selectRow);
    }

    private OptionalInt firstRow(Predicate<Node> wanted) {
        return IntStream.range(0, tree.getRowCount())
                .filter(row -> wanted.test(branchAt(tree, row).node))
                .findFirst();
    }

    private void selectRow(int row) {
        tree.setSelectionRow(row);
        tree.scrollRowToVisible(row);
    }

    /** Moves the keyboard here, to a row that does something if none is selected. Returns false if it is out of sight. */
    public boolean takeFocus() {
        selectFirstIfNone();
        tree.requestFocusInWindow();
        return tree.isShowing();
    }

    private void selectFirstIfNone() {
        if (selected().flatMap(branch -> branch.node.open()).isEmpty()) {
            firstRow(node -> node.open().isPresent()).ifPresent(this::selectRow);
        }
    }

    /** Lets a field that filters the rows lead into them: Down goes to the first, Enter opens it, and Escape clears the field. */
    public void leadFrom(JTextField filter) {
        Command.bind(filter, "DOWN", this::takeFocus);
        Command.bind(filter, "ESCAPE", () -> filter.setText(""));
        filter.addActionListener(event -> {
            selectFirstIfNone();
            selected().filter(branch -> tree.isShowing()).ifPresent(this::open);
        });
    }

    private Optional<Branch> selected() {
        return Optional.ofNullable((Branch) tree.getLastSelectedPathComponent());
    }

    private static Branch branchAt(JTree tree, int row) {
        return (Branch) tree.getPathForRow(row).getLastPathComponent();
    }

    private static OptionalInt rowAt(JTree tree, Point point) {
        int row = tree.getClosestRowForLocation(point.x, point.y);
        return row >= 0 && point.y < tree.getRowBounds(row).getMaxY() ? OptionalInt.of(row) : OptionalInt.empty();
    }

    /** The tree itself sees to a click on a group's arrow. */
    private void click(MouseEvent event) {
        rowAt(tree, event.getPoint()).ifPresent(row -> {
            Branch branch = branchAt(tree, row);
            boolean isOnArrow = !branch.isLeaf() && event.getX() < tree.getRowBounds(row).x;
            if (!isOnArrow && (branch.node.open().isEmpty() || event.getClickCount() == clicksToOpen)) {
                tree.setSelectionRow(row);
                SwingUtilities.invokeLater(() -> open(branch));
            }
        });
    }

    private void open(Branch branch) {
        if (branch.node.open().isPresent()) {
            branch.node.open().get().run();
        } else if (tree.isExpanded(branch.treePath())) {
            tree.collapsePath(branch.treePath());
        } else {
            tree.expandPath(branch.treePath());
        }
    }

    private static final class Tree extends JTree {
        Tree(DefaultTreeModel model) {
            super(model);
        }

        @Override
        public @Nullable String getToolTipText(MouseEvent event) {
            OptionalInt row = rowAt(this, event.getPoint());
            return row.isEmpty()
                    ? null
                    : branchAt(this, row.getAsInt()).node.row().tooltip();
        }

        @Override
        public boolean getScrollableTracksViewportWidth() {
            return true;
        }
    }
}
