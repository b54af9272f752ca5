package lamplight.ide.editor.wrap;

import java.awt.Graphics2D;
import java.util.Arrays;
import lamplight.ide.ui.Widgets;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** One line as it is drawn: its rows, and the colour and the place of each character. Indexes count from its start. */
final class WrappedLine {
    private final RSyntaxTextArea area;
    private final String text;
    private final int[] tokenTypes;
    private final LineMeasure measure;
    private final LineBreaks breaks;

    WrappedLine(RSyntaxTextArea area, int line, Wrapper wrapper) {
        this.area = area;
        text = Widgets.textOfLine(area, line);
        breaks = wrapper.breaksOf(text);
        tokenTypes = new int[text.length()];
        int start = area.getDocument().getDefaultRootElement().getElement(line).getStartOffset();
        for (Token token = area.getTokenListForLine(line);
                token != null && token.isPaintable();
                token = token.getNextToken()) {
            Arrays.fill(tokenTypes, token.getOffset() - start, token.getEndOffset() - start, token.getType());
        }
        measure = wrapper.measure(text, index -> area.getFontForTokenType(tokenTypes[index]));
    }

    int rows() {
        return breaks.rows();
    }

    int rowOf(int index) {
        return breaks.rowOf(index);
    }

    int startOf(int row) {
        return breaks.starts().get(row);
    }

    /** The last row ends after the line break. */
    int endOf(int row) {
        return row + 1 < rows() ? startOf(row + 1) : text.length() + 1;
    }

    double leftOf(int index, int row) {
        double lineBreak = index > text.length() ? area.getLineHeight() / 3.0 : 0;
        return (row == 0 ? 0 : breaks.indent())
                + measure.between(startOf(row), Math.min(index, text.length()))
                + lineBreak;
    }

    /** The place in a row that is nearest to a distance from the left. */
    int indexAt(double left, int row) {
        int index = startOf(row);
        while (index < text.length()) {
            int next = text.offsetByCodePoints(index, 1);
            if (next >= endOf(row) || (leftOf(index, row) + leftOf(next, row)) / 2 > left) {
                break;
            }
            index = next;
        }
        return index;
    }

    void paint(Graphics2D graphics, int row, int left, int top) {
        int end = Math.min(endOf(row), text.length());
        int start = startOf(row);
        while (start < end) {
            int type = tokenTypes[start];
            int next = start + 1;
            while (next < end && tokenTypes[next] == type) {
                next++;
            }
            if (type != TokenTypes.WHITESPACE) {
                graphics.setFont(area.getFontForTokenType(type));
                graphics.setColor(area.getForegroundForTokenType(type));
                graphics.drawString(
                        text.substring(start, next),
                        (float) (left + leftOf(start, row)),
                        (float) top + area.getMaxAscent());
            }
            start = next;
        }
    }
}
