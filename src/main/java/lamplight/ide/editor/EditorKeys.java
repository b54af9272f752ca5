package lamplight.ide.editor;

import java.awt.Point;
import java.awt.event.KeyEvent;
import java.util.Set;
import java.util.function.IntSupplier;
import javax.swing.InputMap;
import javax.swing.KeyStroke;
import javax.swing.text.DefaultEditorKit;
import lamplight.ide.ui.Command;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextAreaEditorKit;
import org.fife.ui.rtextarea.RTextAreaEditorKit;

/**
 * Goes through the keys that the editor component binds by itself. Those that move, select and type are kept. Those
 * that do what no menu offers are dropped, and the menus take the rest.
 */
final class EditorKeys {
    private static final Set<String> DROPPED = Set.of(
            RTextAreaEditorKit.rtaDumbCompleteWordAction,
            RTextAreaEditorKit.rtaNextBookmarkAction,
            RTextAreaEditorKit.rtaPrevBookmarkAction,
            RTextAreaEditorKit.rtaToggleBookmarkAction,
            RTextAreaEditorKit.rtaNextOccurrenceAction,
            RTextAreaEditorKit.rtaPrevOccurrenceAction,
            RTextAreaEditorKit.rtaSelectionPageLeftAction,
            RTextAreaEditorKit.rtaSelectionPageRightAction,
            RTextAreaEditorKit.rtaToggleTextModeAction,
            RTextAreaEditorKit.clipboardHistoryAction,
            RSyntaxTextAreaEditorKit.rstaGoToMatchingBracketAction,
            RSyntaxTextAreaEditorKit.rstaExpandAllFoldsAction,
            RSyntaxTextAreaEditorKit.rstaPossiblyInsertTemplateAction);

    private EditorKeys() {}

    static void install(CodeArea area) {
        InputMap keys = area.getInputMap();
        for (KeyStroke key : keys.allKeys()) {
            if (keys.get(key) instanceof String action && DROPPED.contains(action)) {
                keys.put(key, "none");
            } else if (key.getKeyEventType() == KeyEvent.KEY_TYPED) {
                // Its own actions for a slash, a bracket or a quote would type it even with Ctrl held.
                keys.put(key, DefaultEditorKit.defaultKeyTypedAction);
            }
        }
        bindMove(area, DefaultEditorKit.beginLineAction, DefaultEditorKit.selectionBeginLineAction, () -> home(area));
        bindMove(area, DefaultEditorKit.endLineAction, DefaultEditorKit.selectionEndLineAction, () -> end(area));
        // The component would delete the whole rest of the line.
        area.getActionMap()
                .put(
                        RTextAreaEditorKit.rtaDeleteRestOfLineAction,
                        new Command("Delete the Next Word", () -> deleteNextWord(area)));
    }

    private static void deleteNextWord(CodeArea area) {
        if (area.getSelectedText() == null) {
            area.perform(DefaultEditorKit.selectionNextWordAction);
        }
        area.replaceSelection("");
    }

    private static void bindMove(CodeArea area, String moving, String selecting, IntSupplier target) {
        area.getActionMap().put(moving, new Command(moving, () -> area.setCaretPosition(target.getAsInt())));
        area.getActionMap().put(selecting, new Command(selecting, () -> area.moveCaretPosition(target.getAsInt())));
    }

    /** Home goes to the start of a wrapped row, then to the line's first word, and then to its very start. */
    private static int home(CodeArea area) {
        int caret = area.getCaretPosition();
        int line = area.lineOf(caret);
        int firstWord = area.startOfLine(line)
                + Indentation.indentOf(area.textOfLine(line)).length();
        int row = inCaretsRow(area, 0);
        if (row > firstWord && row < caret) {
            return row;
        }
        return caret == firstWord ? area.startOfLine(line) : firstWord;
    }

    /** End goes to the end of a wrapped row, and then to the line's. */
    private static int end(CodeArea area) {
        int row = inCaretsRow(area, Integer.MAX_VALUE / 2);
        return row > area.getCaretPosition() ? row : area.endOfLine(area.getCaretLineNumber());
    }

    private static int inCaretsRow(CodeArea area, int x) {
        return area.boundsOf(area.getCaretPosition())
                .map(caret -> area.viewToModel2D(new Point(x, caret.y)))
                .orElse(area.getCaretPosition());
    }
}
