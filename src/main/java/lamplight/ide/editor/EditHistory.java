package lamplight.ide.editor;

import java.util.Optional;
import javax.swing.undo.UndoableEdit;
import org.fife.ui.rtextarea.RUndoManager;

/** An editor's steps for Undo, of which it keeps all. Each step can be told from the others. */
final class EditHistory extends RUndoManager {
    EditHistory(CodeArea area) {
        super(area);
        setLimit(-1);
    }

    Optional<UndoableEdit> nextUndo() {
        return Optional.ofNullable(editToBeUndone());
    }

    Optional<UndoableEdit> nextRedo() {
        return Optional.ofNullable(editToBeRedone());
    }
}
