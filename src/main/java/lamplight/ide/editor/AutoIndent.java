package lamplight.ide.editor;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.text.DefaultEditorKit;
import lamplight.ide.ui.Command;
import lamplight.ide.workspace.OpenDocument;
import lamplight.text.Characters;

/** Enter keeps the indent, goes deeper under a block's first line, and comes back out after an empty line. */
final class AutoIndent {
    private static final Pattern FIRST_INDENT = Pattern.compile("\n(\t| {2,8})\\S");
    private static final String USUAL_INDENT = "    ";

    private AutoIndent() {}

    static void install(CodeArea area, OpenDocument document) {
        area.getActionMap()
                .put(
                        DefaultEditorKit.insertBreakAction,
                        new Command("New Line", () -> area.editAtomically(() -> breakLine(area, document))));
    }

    private static void breakLine(CodeArea area, OpenDocument document) {
        int start = area.startOfLine(area.lineOf(area.getSelectionStart()));
        String before = document.text().substring(start, area.getSelectionStart());
        String indent = before.substring(0, Characters.skipBlanks(before, 0));
        boolean atEnd = Characters.endOfLine(document.text(), start) == area.getSelectionStart();
        if (before.isBlank() && atEnd) {
            area.select(start, area.getSelectionEnd());
            indent = "";
        } else if (document.format().opensBlock(before)) {
            Matcher usual = FIRST_INDENT.matcher(document.text());
            indent += usual.find() ? usual.group(1) : USUAL_INDENT;
        }
        area.replaceSelection("\n" + indent);
    }
}
