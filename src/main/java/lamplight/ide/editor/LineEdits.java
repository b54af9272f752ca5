package lamplight.ide.editor;

import lamplight.ide.workspace.OpenDocument;

/** Edits the whole lines that the selection is in. Each edit is one step for Undo, and the selection goes with its text. */
public final class LineEdits {
    private final CodeArea area;
    private final OpenDocument document;
    private final int first;
    private final int last;

    public LineEdits(Editor editor) {
        area = editor.area();
        document = editor.document();
        first = area.lineOf(area.getSelectionStart());
        // A selection that ends at the start of a line has none of that line.
        last = area.lineOf(Math.max(area.getSelectionStart(), area.getSelectionEnd() - 1));
    }

    public void duplicate() {
        unfold(first, last);
        String lines = textOf(first, last);
        replace(area.endOfLine(last), area.endOfLine(last), "\n" + lines, lines.length() + 1);
    }

    public void delete() {
        unfold(first, last);
        int column = area.getCaretPosition() - area.startOfLine(area.lineOf(area.getCaretPosition()));
        boolean isAtEnd = last + 1 == area.getLineCount();
        int start = area.startOfLine(first);
        replace(isAtEnd ? Math.max(0, start - 1) : start, area.endOfLine(last) + (isAtEnd ? 0 : 1), "", 0);
        int line = Math.min(first, area.getLineCount() - 1);
        area.setCaretPosition(Math.min(area.startOfLine(line) + column, area.endOfLine(line)));
    }

    /** Returns false if there is no line to change places with. */
    public boolean moveUp() {
        if (first == 0) {
            return false;
        }
        unfold(first - 1, last);
        String above = area.textOfLine(first - 1);
        replace(
                area.startOfLine(first - 1),
                area.endOfLine(last),
                textOf(first, last) + "\n" + above,
                -above.length() - 1);
        return true;
    }

    public boolean moveDown() {
        if (last + 1 == area.getLineCount()) {
            return false;
        }
        unfold(first, last + 1);
        String below = area.textOfLine(last + 1);
        replace(
                area.startOfLine(first),
                area.endOfLine(last + 1),
                below + "\n" + textOf(first, last),
                below.length() + 1);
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
        for (int line = from; line <= Math.min(to + 1, area.getLineCount() - 1); line++) {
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
