package lamplight.ide.editor.wrap;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Shape;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.event.DocumentEvent;
import javax.swing.text.BadLocationException;
import javax.swing.text.Element;
import javax.swing.text.LayeredHighlighter;
import javax.swing.text.Position.Bias;
import javax.swing.text.View;
import javax.swing.text.ViewFactory;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.Widgets;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.jspecify.annotations.Nullable;

/**
 * Draws an editor's text with long lines wrapped and indented. The library's own view cannot indent, and walks every
 * line of the file to place any one of them.
 */
final class WrappedView extends View {
    private static final int NOMINAL_WIDTH = 100;

    /** The line that was last laid out. The text's length tells whether an edit has come since. */
    private record Recent(int line, int textLength, WrappedLine rows) {}

    private final RSyntaxTextArea area;
    private final Runnable rowsMoved;
    private final RowIndex index;
    private @Nullable Wrapper wrapper;
    private @Nullable Recent recent;

    WrappedView(Element root, RSyntaxTextArea area, Runnable rowsMoved) {
        super(root);
        this.area = area;
        this.rowsMoved = rowsMoved;
        index = new RowIndex(area.getFoldManager());
    }

    private Wrapper wrapper() {
        if (wrapper == null || !wrapper.isCurrent()) {
            wrapper = new Wrapper(area);
            recount(0, index.lines(), getElement().getElementCount(), wrapper);
        }
        return wrapper;
    }

    private RowIndex index() {
        wrapper();
        return index;
    }

    private boolean recount(int firstLine, int removed, int added, Wrapper current) {
        recent = null;
        List<Integer> counts = IntStream.range(firstLine, firstLine + added)
                .mapToObj(
                        line -> current.breaksOf(Widgets.textOfLine(area, line)).rows())
                .toList();
        boolean moved = index.replace(firstLine, removed, counts);
        if (moved) {
            preferenceChanged(null, false, true);
        }
        return moved;
    }

    void followFolds() {
        index.followFolds();
        preferenceChanged(null, false, true);
    }

    private WrappedLine laidOut(int line) {
        Wrapper current = wrapper();
        int length = getDocument().getLength();
        if (recent == null || recent.line() != line || recent.textLength() != length) {
            recent = new Recent(line, length, new WrappedLine(area, line, current));
        }
        return recent.rows();
    }

    private int startOf(int line) {
        return getElement().getElement(line).getStartOffset();
    }

    @Override
    public void insertUpdate(DocumentEvent edit, Shape bounds, ViewFactory factory) {
        followEdit(edit.getOffset(), edit.getOffset() + edit.getLength());
    }

    @Override
    public void removeUpdate(DocumentEvent edit, Shape bounds, ViewFactory factory) {
        followEdit(edit.getOffset(), edit.getOffset());
    }

    private void followEdit(int start, int end) {
        Wrapper current = wrapper();
        int first = getElement().getElementIndex(start);
        int added = getElement().getElementIndex(end) - first + 1;
        int removed = added - (getElement().getElementCount() - index.lines());
        if (recount(first, removed, added, current)) {
            rowsMoved.run();
        }
        area.repaint();
    }

    @Override
    public void changedUpdate(DocumentEvent recolouring, Shape bounds, ViewFactory factory) {
        recent = null;
        area.repaint();
    }

    @Override
    public float getPreferredSpan(int axis) {
        return axis == X_AXIS ? NOMINAL_WIDTH : (float) index().rows() * area.getLineHeight();
    }

    /** The gutter asks for a line's box in this way. */
    @Override
    public Rectangle getChildAllocation(int line, Shape bounds) {
        Rectangle box = bounds.getBounds();
        box.y += index().firstRowOf(line) * area.getLineHeight();
        box.height = (index.firstRowOf(line + 1) - index.firstRowOf(line)) * area.getLineHeight();
        return box;
    }

    /** Looking backward from the start of a row gives the end of the one before. */
    @Override
    public Rectangle modelToView(int offset, Shape bounds, Bias bias) throws BadLocationException {
        if (offset < 0 || offset > getEndOffset()) {
            throw new BadLocationException("There is no such place in the text", offset);
        }
        int within = bias == Bias.Backward ? Math.max(0, offset - 1) : Math.min(offset, getEndOffset() - 1);
        int line = getElement().getElementIndex(within);
        WrappedLine rows = laidOut(line);
        int row = rows.rowOf(within - startOf(line));
        Rectangle box = getChildAllocation(line, bounds);
        int left = (int) Math.round(Math.min(box.width, rows.leftOf(offset - startOf(line), row)));
        return new Rectangle(box.x + left, box.y + row * area.getLineHeight(), 1, area.getLineHeight());
    }

    @Override
    public int viewToModel(float x, float y, Shape bounds, Bias[] bias) {
        bias[0] = Bias.Forward;
        Rectangle box = bounds.getBounds();
        int row = Math.max(0, (int) (y - box.y) / area.getLineHeight());
        int line = Math.min(index().lineAt(row), getElement().getElementCount() - 1);
        WrappedLine rows = laidOut(line);
        int rowOfLine = Math.min(row - index.firstRowOf(line), rows.rows() - 1);
        return startOf(line) + rows.indexAt(row < index.rows() ? x - box.x : Double.MAX_VALUE, rowOfLine);
    }

    @Override
    public int getNextVisualPositionFrom(int offset, Bias bias, Shape bounds, int direction, Bias[] newBias)
            throws BadLocationException {
        if (offset < 0 || (direction != NORTH && direction != SOUTH)) {
            return super.getNextVisualPositionFrom(offset, bias, bounds, direction, newBias);
        }
        Rectangle from = modelToView(offset, bounds, Bias.Forward);
        Point column = area.getCaret().getMagicCaretPosition();
        int y = from.y + (direction == NORTH ? -from.height : from.height);
        return y < bounds.getBounds().y ? 0 : viewToModel(column == null ? from.x : column.x, y, bounds, newBias);
    }

    @Override
    public void paint(Graphics graphics, Shape bounds) {
        Rectangle box = bounds.getBounds();
        Rectangle clip = graphics.getClipBounds();
        int height = area.getLineHeight();
        int last = Math.min(index().rows() - 1, (clip.y + clip.height - box.y) / height);
        for (int row = Math.max(0, (clip.y - box.y) / height); row <= last; row++) {
            int line = index.lineAt(row);
            paintRow((Graphics2D) graphics, line, row - index.firstRowOf(line), box, box.y + row * height);
        }
    }

    private void paintRow(Graphics2D graphics, int line, int row, Rectangle box, int top) {
        WrappedLine rows = laidOut(line);
        if (area.getHighlighter() instanceof LayeredHighlighter selection) {
            selection.paintLayeredHighlights(
                    graphics, startOf(line) + rows.startOf(row), startOf(line) + rows.endOf(row), box, area, this);
        }
        rows.paint(graphics, row, box.x, top);
        if (row == rows.rows() - 1 && index.isHidden(line + 1)) {
            graphics.setFont(area.getFont());
            graphics.setColor(Palette.MUTED.color());
            graphics.drawString(
                    "…", (float) (box.x + rows.leftOf(rows.endOf(row), row)), (float) top + area.getMaxAscent());
        }
    }
}
