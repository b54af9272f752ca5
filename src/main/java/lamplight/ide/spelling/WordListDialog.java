package lamplight.ide.spelling;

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
        JTextArea text = Widgets.named(new JTextArea(String.join("\n", words), 12, 32), "Words");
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
