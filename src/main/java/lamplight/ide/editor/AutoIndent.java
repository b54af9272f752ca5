package lamplight.ide.editor;

import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import javax.swing.text.DefaultEditorKit;
import lamplight.ide.ui.Command;
import lamplight.ide.workspace.OpenDocument;
import lamplight.language.TextFormat;

/**
 * Enter and Tab indent as the file does. Enter goes deeper under a block's first line and in a continued line, and
 * comes back out after an empty one.
 */
final class AutoIndent {
    private static final int WIDTH_OF_A_TAB = 4;

    private final CodeArea area;
    private final OpenDocument document;

    private AutoIndent(CodeArea area, OpenDocument document) {
        this.area = area;
        this.document = document;
    }

    static void install(CodeArea area, OpenDocument document) {
        AutoIndent indent = new AutoIndent(area, document);
        indent.setTabs();
        area.getActionMap()
                .put(
                        DefaultEditorKit.insertBreakAction,
                        new Command("New Line", () -> area.editAtomically(indent::breakLine)));
        area.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                if (event.getKeyCode() == KeyEvent.VK_TAB) {
                    indent.setTabs();
                }
            }
        });
    }

    private void setTabs() {
        String step = Indentation.of(document.text(), document.format()).step();
        area.setTabsEmulated(!step.contains("\t"));
        area.setTabSize(step.contains("\t") ? WIDTH_OF_A_TAB : step.length());
    }

    private void breakLine() {
        int line = area.lineOf(area.getSelectionStart());
        String before = document.text().substring(area.startOfLine(line), area.getSelectionStart());
        if (before.isBlank() && area.endOfLine(line) == area.getSelectionStart()) {
            area.select(area.startOfLine(line), area.getSelectionEnd());
            area.replaceSelection("\n");
        } else {
            area.replaceSelection("\n" + indentAfter(line, before));
        }
    }

    private String indentAfter(int line, String before) {
        TextFormat format = document.format();
        int first = line;
        while (first > 0 && format.isContinued(area.textOfLine(first - 1))) {
            first--;
        }
        String statement = first == line ? before : area.textOfLine(first);
        Indentation usual = Indentation.of(document.text(), format);
        if (format.isContinued(before)) {
            return Indentation.indentOf(before) + (first == line ? usual.continuation() : "");
        }
        return Indentation.indentOf(statement) + (format.opensBlock(statement) ? usual.underBlock() : "");
    }
}
