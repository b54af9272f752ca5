package lamplight.ide.editor;

import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import javax.swing.text.BadLocationException;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.GameDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rtextarea.RUndoManager;

/** The text component of an editor. */
public final class CodeArea extends RSyntaxTextArea {
    private static final int TAB_SIZE = 4;

    CodeArea(GameDocument document) {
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
    }

    @Override
    protected RUndoManager createUndoManager() {
        RUndoManager manager = super.createUndoManager();
        manager.setLimit(-1);
        return manager;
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
        try {
            return Optional.ofNullable(modelToView2D(offset)).map(Rectangle2D::getBounds);
        } catch (BadLocationException e) {
            return Optional.empty();
        }
    }
}
