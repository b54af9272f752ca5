package lamplight.ide.ui;

import java.awt.Component;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.StringSelection;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.event.CaretListener;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Gives the clipboards only text. What Swing itself gives them holds the component, and so its game after it closes. */
public final class PlainCopying {
    private static final CaretListener SELECTING = event -> shareSelection((JTextComponent) event.getSource());
    private static final FocusListener FOCUSING = new FocusAdapter() {
        @Override
        public void focusGained(FocusEvent event) {
            shareSelection((JTextComponent) event.getSource());
        }
    };

    private PlainCopying() {}

    /** Installing it again changes nothing. */
    public static void install(Component component) {
        if (component instanceof JTextComponent text) {
            // Every key and menu that cuts or copies goes through the actions of these two names.
            text.getActionMap().put("copy", new Command("Copy", () -> copy(text)));
            text.getActionMap().put("cut", new Command("Cut", () -> cut(text)));
            text.removeCaretListener(SELECTING);
            text.addCaretListener(SELECTING);
            text.removeFocusListener(FOCUSING);
            text.addFocusListener(FOCUSING);
        }
    }

    private static void cut(JTextComponent text) {
        if (copy(text) && text.isEditable()) {
            text.replaceSelection("");
        }
    }

    private static boolean copy(JTextComponent text) {
        return put(text.getSelectedText(), text.getToolkit().getSystemClipboard());
    }

    /** A caret takes X11's selection whenever it selects or gets the keyboard. This takes it back one event later. */
    private static void shareSelection(JTextComponent text) {
        Clipboard selection = text.getToolkit().getSystemSelection();
        if (selection != null && text.hasFocus()) {
            String selected = text.getSelectedText();
            SwingUtilities.invokeLater(() -> put(selected, selection));
        }
    }

    /** Returns whether anything was copied. */
    private static boolean put(@Nullable String selected, Clipboard clipboard) {
        if (selected == null) {
            return false;
        }
        try {
            clipboard.setContents(new StringSelection(selected), null);
            return true;
        } catch (IllegalStateException heldByAnotherProgram) {
            UIManager.getLookAndFeel().provideErrorFeedback(null);
            return false;
        }
    }
}
