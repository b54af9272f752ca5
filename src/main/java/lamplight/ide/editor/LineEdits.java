package lamplight.ide.editor;

import lamplight.ide.workspace.OpenDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextAreaEditorKit;
import org.fife.ui.rsyntaxtextarea.folding.Fold;

/** Edits the whole lines that the selection is in. Each edit is one step for Undo, and the selection goes with its text. */
public final class LineEdits {
    private final CodeArea area;
    private final OpenDocument document;
    private final int first;
    private final int last;

    private LineEdits(Editor editor) {
        area = editor.area();
        document = editor.document();
        first = area.lineOf(area.getSelectionStart());
        last = lastSelectedLine(area);
    }

    /** A folded block counts as one line. It is unfolded and selected, so that the next command also takes all of it. */
    public static LineEdits of(Editor editor) {
        CodeArea area = editor.area();
        int last = lastSelectedLine(area);
        int end = lastFoldedInto(area, last);
        if (end > last) {
            area.getFoldManager().ensureOffsetNotInClosedFold(area.startOfLine(end));
            area.select(area.startOfLine(area.lineOf(area.getSelectionStart())), area.endOfLine(end));
        }
        return new LineEdits(editor);
    }

    /** A selection that ends at the start of a line has none of that line. */
    private static int lastSelectedLine(CodeArea area) {
        return area.lineOf(Math.max(area.getSelectionStart(), area.getSelectionEnd() - 1));
    }

    private static int lastFoldedInto(CodeArea area, int line) {
        Fold fold = area.getFoldManager().getFoldForLine(line);
        return fold != null && fold.isCollapsed() ? fold.getEndLine() : line;
    }

    public void toggleComment() {
        area.perform(RSyntaxTextAreaEditorKit.rstaToggleCommentAction);
    }

    public void duplicate() {
        unfold(first, last);
        String lines = textOf(first, last);
        replace(area.endOfLine(last), area.endOfLine(last), "\n" + lines, lines.length() + 1);
    }

    public void delete() {
        unfold(first, last);
        int column = area.getCaretOffsetFromLineStart();
        boolean isAtEnd = last + 1 == area.getLineCount();
        int start = area.startOfLine(first);
        replace(isAtEnd ? Math.max(0, start - 1) : start, area.endOfLine(last) + (isAtEnd ? 0 : 1), "", 0);
        area.placeCaret(Math.min(first, area.getLineCount() - 1), column);
    }

    /** Returns false if there is no line to change places with. */
    public boolean moveUp() {
        if (first == 0) {
            return false;
        }
        int from = Math.max(0, area.getFoldManager().getVisibleLineAbove(first));
        unfold(from, last);
        String above = textOf(from, first - 1);
        replace(area.startOfLine(from), area.endOfLine(last), textOf(first, last) + "\n" + above, -above.length() - 1);
        return true;
    }

    public boolean moveDown() {
        if (last + 1 == area.getLineCount()) {
            return false;
        }
        int to = lastFoldedInto(area, last + 1);
        unfold(first, to);
        String below = textOf(last + 1, to);
        replace(area.startOfLine(first), area.endOfLine(to), below + "\n" + textOf(first, last), below.length() + 1);
        return true;
    }

    /** Joins the selected lines, or else the caret's and the next, with a space in place of each break and indent. */
    public boolean join() {
        int end = Math.max(last, first + 1);
        if (end == area.getLineCount()) {
            return false;
        }
        unfold(first, end);
        String joined = textOf(first, end).replaceAll("[ \\t]*\\n\\s*", " ");
        int seam =
                area.startOfLine(first) + area.textOfLine(first).stripTrailing().length();
        replace(area.startOfLine(first), area.endOfLine(end), joined, 0);
        area.setCaretPosition(seam);
        return true;
    }

    private String textOf(int from, int to) {
        return document.text().substring(area.startOfLine(from), area.endOfLine(to));
    }

    /** Nothing is changed out of sight. */
    private void unfold(int from, int to) {
        for (int line = from; line <= to; line++) {
            area.getFoldManager().ensureOffsetNotInClosedFold(area.startOfLine(line));
        }
    }

    private void replace(int start, int end, String text, int shiftOfSelection) {
        int mark = area.getCaret().getMark() + shiftOfSelection;
        int dot = area.getCaret().getDot() + shiftOfSelection;
        area.editAtomically(() -> document.replace(start, end, text));
        area.setCaretPosition(area.within(mark));
        area.moveCaretPosition(area.within(dot));
    }
}
