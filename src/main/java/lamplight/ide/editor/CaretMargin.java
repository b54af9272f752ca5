package lamplight.ide.editor;

import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import javax.swing.SwingUtilities;

/** Keeps a little text in view above and below the caret, so that nobody writes along the editor's very edge. */
final class CaretMargin {
    private static final int ROWS = 2;

    private CaretMargin() {}

    /** It follows only keys: scrolling after a click would move the text from under the pointer. */
    static void install(CodeArea area) {
        area.addCaretListener(event -> {
            if (EventQueue.getCurrentEvent() instanceof KeyEvent) {
                SwingUtilities.invokeLater(() -> keep(area));
            }
        });
    }

    private static void keep(CodeArea area) {
        area.boundsOf(area.getCaretPosition()).ifPresent(caret -> {
            caret.grow(0, Math.min(ROWS * caret.height, area.getVisibleRect().height / 4));
            area.scrollRectToVisible(caret.intersection(new Rectangle(area.getSize())));
        });
    }
}
