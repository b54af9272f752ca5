package lamplight.ide.editor;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Predicate;
import javax.swing.SwingUtilities;
import javax.swing.text.BadLocationException;
import javax.swing.text.Position;
import lamplight.ide.ui.Command;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.tasks.Signal;
import org.jspecify.annotations.Nullable;

/**
 * The places that the author has jumped from, for Back and Forward. A jump is a command that takes the caret to another
 * line, a change of tab, or a click or a key that takes it far off. A place keeps to its text through edits.
 */
public final class JumpHistory {
    private static final int MOST_KEPT = 100;
    private static final int FAR_LINES = 10;

    private record Place(Editor editor, Position position) {
        int line() {
            return editor.area().lineOf(position.getOffset());
        }

        boolean isNear(Place other, int lines) {
            return editor.equals(other.editor) && Math.abs(line() - other.line()) <= lines;
        }
    }

    private final Workspace workspace;
    private final EditorTabs editors;
    private final Deque<Place> behind = new ArrayDeque<>();
    private final Deque<Place> ahead = new ArrayDeque<>();
    private final Signal<JumpHistory> changes = new Signal<>();
    private Optional<Place> current = Optional.empty();

    /** How many lines the move that is under way may cover without being a jump. */
    private int leeway = Integer.MAX_VALUE;

    public JumpHistory(Workspace workspace, EditorTabs editors) {
        this.workspace = workspace;
        this.editors = editors;
        editors.created().listen(editor -> editor.jumps().listen(unused -> noteMove(0)));
        editors.caretMoves()
                .listen(editor -> noteMove(mayGoFar(EventQueue.getCurrentEvent()) ? FAR_LINES : Integer.MAX_VALUE));
        workspace.closed().listen(this::forget);
    }

    private static boolean mayGoFar(@Nullable AWTEvent cause) {
        return (cause instanceof MouseEvent click && click.getSource() instanceof CodeArea)
                || (cause instanceof KeyEvent key
                        && (key.getKeyCode() == KeyEvent.VK_HOME || key.getKeyCode() == KeyEvent.VK_END));
    }

    /** One jump may change the tab and move the caret twice, so it is judged once it is over. */
    private void noteMove(int lines) {
        leeway = Math.min(leeway, lines);
        SwingUtilities.invokeLater(this::settle);
    }

    private void settle() {
        Optional<Place> now = editors.active().map(JumpHistory::caretOf);
        if (current.isPresent() && now.isPresent() && !current.get().isNear(now.get(), leeway)) {
            if (behind.isEmpty() || !behind.getFirst().isNear(current.get(), 0)) {
                behind.push(current.get());
            }
            if (behind.size() > MOST_KEPT) {
                behind.removeLast();
            }
            ahead.clear();
            changes.send(this);
        }
        current = now;
        leeway = Integer.MAX_VALUE;
    }

    private static Place caretOf(Editor editor) {
        try {
            return new Place(
                    editor,
                    editor.area().getDocument().createPosition(editor.area().getCaretPosition()));
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    private void forget(OpenDocument closed) {
        Predicate<Place> isInIt = place -> place.editor().document().equals(closed);
        behind.removeIf(isInIt);
        ahead.removeIf(isInIt);
        current = current.filter(isInIt.negate());
        changes.send(this);
    }

    public Command back() {
        return new Command("Back", () -> go(behind, ahead)).availableWhen(() -> !behind.isEmpty());
    }

    public Command forward() {
        return new Command("Forward", () -> go(ahead, behind)).availableWhen(() -> !ahead.isEmpty());
    }

    private void go(Deque<Place> from, Deque<Place> to) {
        Place wanted = from.pop();
        editors.active().map(JumpHistory::caretOf).ifPresent(to::push);
        current = Optional.of(wanted);
        workspace.activate(wanted.editor().document());
        wanted.editor().select(wanted.position().getOffset(), wanted.position().getOffset());
        editors.showAndFocus();
        changes.send(this);
    }

    public Signal<JumpHistory> changes() {
        return changes;
    }
}
