package lamplight.ide.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.TreePath;

/** A node as Swing's tree holds it. */
final class Branch extends DefaultMutableTreeNode {
    /** Tells it from the tree's other groups, and is the same when the rows are made again. */
    final String key;

    RowTree.Node node;

    Branch(RowTree.Node node, String key) {
        this.node = node;
        this.key = key;
        fill(node.children());
    }

    void fill(List<RowTree.Node> nodes) {
        removeAllChildren();
        Map<String, Integer> namesakes = new HashMap<>();
        for (RowTree.Node child : nodes) {
            String text = child.row().text();
            add(new Branch(
                    child,
                    child.children().isEmpty() ? "" : key + "/" + text + namesakes.merge(text, 1, Integer::sum)));
        }
    }

    /** Whether some nodes have the same names and shape as those under it. */
    boolean fits(List<RowTree.Node> nodes) {
        return nodes.size() == getChildCount()
                && IntStream.range(0, nodes.size())
                        .allMatch(index -> child(index).isLike(nodes.get(index)));
    }

    private boolean isLike(RowTree.Node other) {
        return node.row().text().equals(other.row().text()) && fits(other.children());
    }

    /** Takes on nodes that fit. */
    void update(List<RowTree.Node> nodes) {
        for (int index = 0; index < nodes.size(); index++) {
            child(index).node = nodes.get(index);
            child(index).update(nodes.get(index).children());
        }
    }

    private Branch child(int index) {
        return (Branch) getChildAt(index);
    }

    List<Branch> groups() {
        return IntStream.range(0, getChildCount())
                .mapToObj(this::child)
                .filter(child -> !child.isLeaf())
                .toList();
    }

    TreePath treePath() {
        return new TreePath(getPath());
    }

    /** Typing in the tree goes to the row that starts with what is typed. */
    @Override
    public String toString() {
        return node.row().text();
    }
}
