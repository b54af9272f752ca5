package lamplight.ide.editor;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.ActionEvent;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javax.swing.JPopupMenu;
import javax.swing.undo.UndoableEdit;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.OpenDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextAreaEditorKit;
import org.fife.ui.rtextarea.RUndoManager;

/** The text component of an editor. */
public final class CodeArea extends RSyntaxTextArea {
    private static final int TAB_SIZE = 4;

    private Consumer<Graphics2D> overlay = graphics -> {};

    CodeArea(OpenDocument document) {
        super(document.content());
        Widgets.named(this, "Editor");
        setTabSize(TAB_SIZE);
        setTabsEmulated(!document.text().contains("\n\t"));
        setMargin(new Insets(6, 6, 6, 6));
        setAntiAliasingEnabled(true);
        setBracketMatchingEnabled(false);
        setAutoIndentEnabled(false);
        setInsertPairedCharacters(false);
        setUseFocusableTips(false);
        setWrapStyleWord(true);
        setCaretPosition(0);
        discardAllEdits();
        AutoIndent.install(this, document);
    }

    void paintOver(Consumer<Graphics2D> painter) {
        overlay = painter;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Graphics2D smooth = Widgets.smooth(graphics);
        overlay.accept(smooth);
        smooth.dispose();
    }

    public void toggleComment() {
        getActionMap()
                .get(RSyntaxTextAreaEditorKit.rstaToggleCommentAction)
                .actionPerformed(new ActionEvent(this, ActionEvent.ACTION_PERFORMED, ""));
    }

    /** The offset of the character under a point, unless the point is beyond the text. */
    public OptionalInt characterAt(Point point) {
        int offset = viewToModel2D(point);
        boolean onText = boundsOf(offset)
                .filter(bounds -> Math.abs(bounds.x - point.x) < getLineHeight() && point.y < bounds.getMaxY())
                .isPresent();
        return onText ? OptionalInt.of(offset) : OptionalInt.empty();
    }

    /** The superclass calls this while it is being made, before any field here has a value. */
    @Override
    protected RUndoManager createUndoManager() {
        EditHistory history = new EditHistory(this);
        putClientProperty(EditHistory.class, history);
        return history;
    }

    private EditHistory history() {
        return (EditHistory) getClientProperty(EditHistory.class);
    }

    public Optional<UndoableEdit> nextUndo() {
        return history().nextUndo();
    }

    public Optional<UndoableEdit> nextRedo() {
        return history().nextRedo();
    }

    /** Makes some changes as one step for Undo. */
    public void editAtomically(Runnable changes) {
        beginAtomicEdit();
        try {
            changes.run();
        } finally {
            endAtomicEdit();
        }
    }

    /** The line that holds an offset, counting from 0. */
    public int lineOf(int offset) {
        return getDocument().getDefaultRootElement().getElementIndex(offset);
    }

    public int startOfLine(int line) {
        return getDocument().getDefaultRootElement().getElement(line).getStartOffset();
    }

    /** Where an offset is drawn, if the editor has been laid out. */
    public Optional<Rectangle> boundsOf(int offset) {
        return Widgets.boundsOf(this, offset);
    }

    public void showAtCaret(JPopupMenu popup) {
        boundsOf(getCaretPosition()).ifPresent(bounds -> popup.show(this, bounds.x, bounds.y + bounds.height));
    }
}
