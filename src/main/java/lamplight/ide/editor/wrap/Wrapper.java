package lamplight.ide.editor.wrap;

import java.awt.Font;
import java.awt.Insets;
import java.awt.font.FontRenderContext;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;

/**
 * Breaks an editor's lines at its present width. It goes by the plain font alone, so that a whole file can be wrapped
 * without being highlighted, and a change of colours moves nothing.
 */
final class Wrapper {
    /** In columns. At two or four, a wrapped row would line up with the lines of its block. */
    private static final int EXTRA_INDENT = 3;

    private static final int NARROWEST = 12;

    private final RSyntaxTextArea area;
    private final Map<Font, CharacterWidths> widths = new HashMap<>();
    private final Font font;
    private final FontRenderContext rendering;
    private final int tabSize;
    private final int areaWidth;
    private final double space;

    Wrapper(RSyntaxTextArea area) {
        this.area = area;
        font = area.getFont();
        rendering = area.getFontMetrics(font).getFontRenderContext();
        tabSize = area.getTabSize();
        areaWidth = area.getWidth();
        space = widthsOf(font).of(' ');
    }

    boolean isCurrent() {
        return areaWidth == area.getWidth()
                && tabSize == area.getTabSize()
                && font.equals(area.getFont())
                && rendering.equals(area.getFontMetrics(font).getFontRenderContext());
    }

    /** There is no limit until the editor has been given a size. */
    private double width() {
        Insets margins = area.getInsets();
        return areaWidth <= 0
                ? Double.MAX_VALUE
                : Math.max(NARROWEST * space, areaWidth - margins.left - margins.right);
    }

    LineBreaks breaksOf(String line) {
        CharacterWidths plain = widthsOf(font);
        return LineBreaks.of(
                line, new LineMeasure(line, index -> plain, tabSize * space), width(), EXTRA_INDENT * space);
    }

    LineMeasure measure(String line, IntFunction<Font> fontAt) {
        return new LineMeasure(line, index -> widthsOf(fontAt.apply(index)), tabSize * space);
    }

    private CharacterWidths widthsOf(Font style) {
        return widths.computeIfAbsent(style, unused -> new CharacterWidths(style, rendering));
    }
}
