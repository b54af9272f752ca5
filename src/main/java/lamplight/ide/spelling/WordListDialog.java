package lamplight.ide.spelling;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Widgets;
import net.miginfocom.swing.MigLayout;

/** Lets the author edit a game's own words, as a text with one to a line. */
final class WordListDialog {
    private WordListDialog() {}

    /** The words as edited, unless the author gave up. */
    static Optional<List<String>> ask(String game, List<String> words, Dialogs dialogs) {
        String lines = words.stream().map(word -> word + "\n").collect(joining());
        JTextArea text = Widgets.named(new JTextArea(lines, 12, 32), "Words");
        text.setCaretPosition(lines.length());
        JPanel form = new JPanel(new MigLayout("insets 0, wrap", "[fill, grow]", "[][fill, grow]"));
        form.add(Widgets.label("These words are right in " + game + ", in any case. One to a line."));
        form.add(new JScrollPane(text));
        if (!dialogs.confirmTyping("Word List", form, text)) {
            return Optional.empty();
        }
        return Optional.of(text.getText()
                .lines()
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList());
    }
}
