package lamplight.ide.editor;

import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.ide.ui.Listeners;
import lamplight.ide.workspace.OpenDocument;

/** Inserts a block's template, and lets Tab go from each of its blanks to the next. */
public final class TemplateBlanks {
    private static final Pattern BLANK = Pattern.compile("\\$\\{([^}]*)}");

    private final OpenDocument document;
    private final CodeArea area;
    private final Marks<String> waiting;

    TemplateBlanks(OpenDocument document, CodeArea area) {
        this.document = document;
        this.area = area;
        waiting = new Marks<>(document, () -> {});
        area.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                if (event.getKeyCode() == KeyEvent.VK_TAB
                        && event.getModifiersEx() == 0
                        && !waiting.all().isEmpty()) {
                    selectNext();
                    event.consume();
                } else if (event.getKeyCode() == KeyEvent.VK_ESCAPE || event.getKeyCode() == KeyEvent.VK_ENTER) {
                    forget();
                }
            }
        });
        Listeners.onPress(area, event -> forget());
    }

    /** Puts a template, whose blanks are written {@code ${like this}}, in place of the text from an offset to the caret. */
    public void insert(String template, int start) {
        List<Marks.Mark<String>> blanks = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        Matcher blank = BLANK.matcher(indented(template, start));
        while (blank.find()) {
            blank.appendReplacement(text, "$1");
            blanks.add(new Marks.Mark<>(
                    start + text.length() - blank.group(1).length(), start + text.length(), blank.group(1)));
        }
        area.editAtomically(() -> area.replaceRange(blank.appendTail(text).toString(), start, area.getCaretPosition()));
        waiting.set(blanks);
        selectNext();
    }

    private String indented(String template, int start) {
        String indent = Indentation.indentOf(area.textOfLine(area.lineOf(start)));
        return template.replace(
                        "\n\t",
                        "\n"
                                + Indentation.of(document.text(), document.format())
                                        .underBlock())
                .replace("\n", "\n" + indent);
    }

    private void selectNext() {
        waiting.all().stream().findFirst().ifPresent(next -> area.select(next.start(), next.end()));
        waiting.set(waiting.all().stream().skip(1).toList());
    }

    private void forget() {
        waiting.set(List.of());
    }
}
