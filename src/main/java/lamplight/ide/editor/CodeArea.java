package lamplight.ide.editor;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.ActionEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import javax.swing.undo.UndoableEdit;
import lamplight.ide.editor.wrap.WrappingTextUi;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.UndoHistory;
import lamplight.text.TextChange;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.folding.Fold;
import org.fife.ui.rtextarea.RTextAreaUI;
import org.fife.ui.rtextarea.RUndoManager;

/** The text component of an editor. */
public final class CodeArea extends RSyntaxTextArea implements UndoHistory {

    private static final int ROOM_BELOW = 40;
    private static final int NEARBY_LINES = 10;

    private Consumer<Graphics2D> overlay = graphics -> {};

    CodeArea(OpenDocument document) {
        super(document.content());
        Widgets.named(this, "Editor");

        setMargin(new Insets(6, 6, UIScale.scale(ROOM_BELOW), 6));
        setAntiAliasingEnabled(true);
        setBracketMatchingEnabled(false);
        setAutoIndentEnabled(false);
        setInsertPairedCharacters(false);
        setUseFocusableTips(false);
        setWrapStyleWord(true);
        setCaretPosition(0);
        // The library starts the caret blinking, and its timer would hold an editor that never has the keyboard.
        getCaret().setVisible(false);
        discardAllEdits();
        AutoIndent.install(this, document);
        EditorKeys.install(this);
        CaretMargin.install(this);
        getFoldManager().addPropertyChangeListener(event -> followFolds());
    }

    @Override
    protected RTextAreaUI createRTextAreaUI() {
        return new WrappingTextUi(this, () -> SwingUtilities.invokeLater(this::followRows));
    }

    /** Brings the gutter and the mark on the caret's line up to date, after rows have moved. */
    void followRows() {
        possiblyUpdateCurrentLineHighlightLocation();
        Optional.ofNullable(SwingUtilities.getAncestorOfClass(JScrollPane.class, this))
                .ifPresent(Component::repaint);
    }

    @Override
    public void foldToggled(Fold fold) {
        followFolds();
        super.foldToggled(fold);
    }

    private void followFolds() {
        ((WrappingTextUi) getUI()).followFolds();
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

    /** Does one of the component's own actions. */
    void perform(String action) {
        getActionMap().get(action).actionPerformed(new ActionEvent(this, ActionEvent.ACTION_PERFORMED, ""));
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

    @Override
    public void undoLastAction() {
        keepPlaceThrough(super::undoLastAction);
    }

    @Override
    public void redoLastAction() {
        keepPlaceThrough(super::redoLastAction);
    }

    /** A step that changes words all around the caret, as a rename does, would leave it at the last of them. */
    private void keepPlaceThrough(Runnable step) {
        String before = getText();
        int lines = getLineCount();
        int line = getCaretLineNumber();
        int column = getCaretOffsetFromLineStart();
        step.run();
        TextChange change = TextChange.between(before, getText());
        int first = lineOf(change.start());
        int last = lineOf(change.newEnd());
        if (lines == getLineCount() && last - first > NEARBY_LINES && first <= line && line <= last) {
            placeCaret(line, column);
        }
    }

    @Override
    public void editAtomically(Runnable changes) {
        beginAtomicEdit();
        try {
            changes.run();
        } finally {
            endAtomicEdit();
        }
    }

    /** On a line that is too short for the column, the caret goes to the end. */
    void placeCaret(int line, int column) {
        setCaretPosition(Math.min(startOfLine(line) + column, endOfLine(line)));
    }

    /** The nearest offset that the text has. */
    int within(int offset) {
        return Math.max(0, Math.min(getDocument().getLength(), offset));
    }

    /** The line that holds an offset, counting from 0. */
    public int lineOf(int offset) {
        return getDocument().getDefaultRootElement().getElementIndex(offset);
    }

    public int startOfLine(int line) {
        return getDocument().getDefaultRootElement().getElement(line).getStartOffset();
    }

    String textOfLine(int line) {
        return Widgets.textOfLine(this, line);
    }

    /** Where a line ends, before its line break. */
    public int endOfLine(int line) {
        return getDocument().getDefaultRootElement().getElement(line).getEndOffset() - 1;
    }

    /** The boxes that a stretch of one line takes up, of which there are several if it is wrapped. */
    List<Rectangle> boxesOf(int start, int end) {
        List<Rectangle> boxes = new ArrayList<>();
        Optional<Rectangle> last = boundsOf(end);
        Optional<Rectangle> row = boundsOf(start);
        while (row.isPresent() && last.isPresent()) {
            Rectangle first = row.get();
            if (first.y >= last.get().y) {
                int width = last.get().x - first.x;
                boxes.add(new Rectangle(
                        first.x, first.y, boxes.isEmpty() ? Math.max(width, first.height / 2) : width, first.height));
                break;
            }
            int right =
                    boundsOf(viewToModel2D(new Point(Short.MAX_VALUE, first.y))).orElse(first).x;
            boxes.add(new Rectangle(first.x, first.y, right - first.x, first.height));
            row = boundsOf(viewToModel2D(new Point(0, first.y + first.height))).filter(next -> next.y > first.y);
        }
        return boxes;
    }

    /** Where an offset is drawn, if the editor has been laid out. */
    public Optional<Rectangle> boundsOf(int offset) {
        return Widgets.boundsOf(this, offset);
    }

    public void showAtCaret(JPopupMenu popup) {
        boundsOf(getCaretPosition()).ifPresent(bounds -> popup.show(this, bounds.x, bounds.y + bounds.height));
    }
}
