package lamplight.ide.ui;

import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;

/** Undo and Redo for a one-line field. A run of typing is one step. */
public final class FieldHistory {
    private final JTextField field;
    private final Deque<String> undoable = new ArrayDeque<>();
    private final Deque<String> redoable = new ArrayDeque<>();
    private String text = "";
    private @Nullable AWTEvent lastCause;
    private boolean restoring;

    private FieldHistory(JTextField field) {
        this.field = field;
    }

    public static void install(JTextField field) {
        FieldHistory history = new FieldHistory(field);
        field.putClientProperty(FieldHistory.class, history);
        Listeners.onEdit(field.getDocument(), history::note);
        Command.bind(field, "menu Z", history::undo);
        Command.bind(field, "menu shift Z", history::redo);
    }

    public static Optional<FieldHistory> of(Component component) {
        return component instanceof JTextField field
                        && field.getClientProperty(FieldHistory.class) instanceof FieldHistory history
                ? Optional.of(history)
                : Optional.empty();
    }

    private void note() {
        AWTEvent cause = EventQueue.getCurrentEvent();
        boolean isSameStep = lastCause != null && (lastCause.equals(cause) || (isTyping(cause) && isTyping(lastCause)));
        if (!restoring && !isSameStep) {
            undoable.push(text);
            redoable.clear();
        }
        lastCause = restoring ? null : cause;
        text = field.getText();
    }

    private static boolean isTyping(@Nullable AWTEvent event) {
        return event != null && event.getID() == KeyEvent.KEY_TYPED;
    }

    public void undo() {
        restore(undoable, redoable);
    }

    public void redo() {
        restore(redoable, undoable);
    }

    private void restore(Deque<String> from, Deque<String> to) {
        if (!from.isEmpty()) {
            to.push(text);
            restoring = true;
            field.setText(from.pop());
            restoring = false;
        }
    }
}
