package lamplight.ide.editor.wrap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fife.ui.rsyntaxtextarea.folding.Fold;
import org.fife.ui.rsyntaxtextarea.folding.FoldManager;
import org.jspecify.annotations.Nullable;

/** How many rows each line takes, and from that which row each starts in. A folded line takes none. */
final class RowIndex {
    private final FoldManager folds;
    private final List<Integer> counts = new ArrayList<>();

    /** The first row of each line, and then the number of rows. It is worked out again when it is next wanted. */
    private int @Nullable [] firstRows;

    RowIndex(FoldManager folds) {
        this.folds = folds;
    }

    int lines() {
        return counts.size();
    }

    /** Gives the counts of the lines that now stand in place of some others. Returns whether any row has moved. */
    boolean replace(int firstLine, int removed, List<Integer> added) {
        List<Integer> old = counts.subList(firstLine, firstLine + removed);
        if (old.equals(added)) {
            return false;
        }
        old.clear();
        old.addAll(added);
        firstRows = null;
        return true;
    }

    void followFolds() {
        firstRows = null;
    }

    int rows() {
        return firstRowOf(lines());
    }

    /** The caret hears of an edit before the view does, and may ask about a line that is not counted yet. */
    int firstRowOf(int line) {
        return firstRows()[Math.min(line, lines())];
    }

    boolean isHidden(int line) {
        return line < lines() && firstRowOf(line) == firstRowOf(line + 1);
    }

    /** The line that a row is part of, or else the nearest one in view. */
    int lineAt(int row) {
        int wanted = Math.max(0, Math.min(row, rows() - 1));
        int low = 0;
        int high = lines() - 1;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (firstRowOf(middle) <= wanted) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private int[] firstRows() {
        if (firstRows == null) {
            BitSet hidden = hiddenLines();
            firstRows = new int[lines() + 1];
            for (int line = 0; line < lines(); line++) {
                firstRows[line + 1] = firstRows[line] + (hidden.get(line) ? 0 : counts.get(line));
            }
        }
        return firstRows;
    }

    /** Lamplight's folds are never inside one another. */
    private BitSet hiddenLines() {
        BitSet hidden = new BitSet();
        for (int index = 0; index < folds.getFoldCount(); index++) {
            Fold fold = folds.getFold(index);
            if (fold.isCollapsed() && fold.getEndLine() > fold.getStartLine()) {
                hidden.set(fold.getStartLine() + 1, fold.getEndLine() + 1);
            }
        }
        return hidden;
    }
}
