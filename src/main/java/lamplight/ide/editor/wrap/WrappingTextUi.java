package lamplight.ide.editor.wrap;

import java.util.Optional;
import javax.swing.text.BadLocationException;
import javax.swing.text.Element;
import javax.swing.text.View;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextAreaUI;

/** The editor's look, with Lamplight's own view for wrapped text. */
public final class WrappingTextUi extends RSyntaxTextAreaUI {
    private final RSyntaxTextArea area;
    private final Runnable rowsMoved;

    /** {@code rowsMoved} is run after an edit that adds or removes a row. */
    public WrappingTextUi(RSyntaxTextArea area, Runnable rowsMoved) {
        super(area);
        this.area = area;
        this.rowsMoved = rowsMoved;
    }

    @Override
    public View create(Element root) {
        return area.getLineWrap() ? new WrappedView(root, area, rowsMoved) : super.create(root);
    }

    public void followFolds() {
        if (getRootView(area).getView(0) instanceof WrappedView view) {
            view.followFolds();
        }
    }

    @Override
    public int yForLine(int line) throws BadLocationException {
        if (!(getRootView(area).getView(0) instanceof WrappedView view)) {
            return super.yForLine(line);
        }
        return Optional.ofNullable(getVisibleEditorRect())
                .map(bounds -> view.getChildAllocation(line, bounds))
                .filter(box -> box.height > 0)
                .map(box -> box.y)
                .orElse(-1);
    }

    @Override
    public int yForLineContaining(int offset) throws BadLocationException {
        return area.getLineWrap() ? yForLine(area.getLineOfOffset(offset)) : super.yForLineContaining(offset);
    }
}
