package lamplight.ide.editor;

import java.util.Set;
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
            }
        }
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
}
