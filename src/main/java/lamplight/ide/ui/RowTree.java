package lamplight.ide.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.Icon;
import javax.swing.JPanel;

/** Rows in groups that fold. What the author has folded stays so when the rows are replaced. */
public final class RowTree extends JPanel {
    private static final int INDENT = 16;
    private static final int ICON = 16;
    private static final int GAP = 3;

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

    private record Line(Node node, String path, int depth, boolean unfolded) {}

    private final RowList<Line> list;
    private final Map<String, Boolean> unfolded = new HashMap<>();
    private final Icon foldedIcon = Icons.COLLAPSED.icon();
    private final Icon unfoldedIcon = Icons.EXPANDED.icon();
    private final int clicksToOpen;
    private List<Node> roots = List.of();

    public RowTree(String name, int clicksToOpen) {
        super(new BorderLayout());
        this.clicksToOpen = clicksToOpen;
        list = new RowList<>(name, line -> line.node().row().withIcon(new Margin(line)), this::open, this::click);
        Command.bind(list, "LEFT", () -> list.selected().ifPresent(line -> unfold(line, false)));
        Command.bind(list, "RIGHT", () -> list.selected().ifPresent(line -> unfold(line, true)));
        add(Widgets.scrolling(list));
    }

    public void show(List<Node> nodes) {
        roots = nodes;
        List<Line> lines = new ArrayList<>();
        flatten(nodes, "", 0, lines);
        list.show(lines);
    }

    /** Shows rows that have nothing to do with the last ones, so that what was folded no longer matters. */
    public void showAfresh(List<Node> nodes) {
        unfolded.clear();
        list.clearSelection();
        show(nodes);
        list.ensureIndexIsVisible(0);
    }

    private void flatten(List<Node> nodes, String parent, int depth, List<Line> lines) {
        Map<String, Integer> namesakes = new HashMap<>();
        for (Node node : nodes) {
            if (node.children().isEmpty()) {
                lines.add(new Line(node, "", depth, false));
                continue;
            }
            String path = parent + "/" + node.row().text()
                    + namesakes.merge(node.row().text(), 1, Integer::sum);
            Line line = new Line(node, path, depth, unfolded.getOrDefault(path, node.startsOpen()));
            lines.add(line);
            if (line.unfolded()) {
                flatten(node.children(), path, depth + 1, lines);
            }
        }
    }

    /** Selects the first row on show that passes a test. */
    public void select(Predicate<Row> wanted) {
        List<Line> lines = list.entries();
        IntStream.range(0, lines.size())
                .filter(index -> wanted.test(lines.get(index).node().row()))
                .findFirst()
                .ifPresent(list::select);
    }

    private void click(Line line, MouseEvent event) {
        boolean onArrow = event.getX() < UIScale.scale(12 + (line.depth() + 1) * INDENT);
        if (line.node().open().isEmpty() || (onArrow && !line.node().children().isEmpty())) {
            unfold(line, !line.unfolded());
        } else if (event.getClickCount() == clicksToOpen) {
            open(line);
        }
    }

    private void open(Line line) {
        line.node().open().ifPresentOrElse(Runnable::run, () -> unfold(line, !line.unfolded()));
    }

    private void unfold(Line line, boolean open) {
        if (!line.node().children().isEmpty()) {
            unfolded.put(line.path(), open);
            show(roots);
        }
    }

    /** A row's indent, its arrow and its own icon. */
    private final class Margin implements Icon {
        private final Line line;

        Margin(Line line) {
            this.line = line;
        }

        private int ownIconLeft() {
            boolean hasArrow = !line.node().children().isEmpty();
            boolean hasIcon = line.node().row().icon() != null;
            return line.depth() * INDENT
                    + (hasArrow || (line.depth() > 0 && !hasIcon) ? ICON : 0)
                    + (hasArrow && hasIcon ? GAP : 0);
        }

        @Override
        public void paintIcon(Component component, Graphics graphics, int x, int y) {
            if (!line.node().children().isEmpty()) {
                Icon arrow = line.unfolded() ? unfoldedIcon : foldedIcon;
                arrow.paintIcon(component, graphics, x + UIScale.scale(line.depth() * INDENT), y);
            }
            Icon own = line.node().row().icon();
            if (own != null) {
                own.paintIcon(component, graphics, x + UIScale.scale(ownIconLeft()), y);
            }
        }

        @Override
        public int getIconWidth() {
            return UIScale.scale(ownIconLeft() + (line.node().row().icon() == null ? -GAP : ICON));
        }

        @Override
        public int getIconHeight() {
            return UIScale.scale(ICON);
        }
    }
}
