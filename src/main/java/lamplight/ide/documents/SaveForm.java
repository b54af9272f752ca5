package lamplight.ide.documents;

import com.formdev.flatlaf.util.UIScale;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.Widgets;
import lamplight.project.OpenText;
import lamplight.project.saving.SaveQuestions;
import net.miginfocom.swing.MigLayout;

/** Lists a game's unsaved files, each with a box to tick if there are several. */
final class SaveForm extends JPanel {
    private static final int WIDTH = 460;
    private static final int INDENT = 24;
    private static final int MOST_WITHOUT_SCROLLING = 8;

    private final SaveQuestions.Choice choice;
    private final Map<OpenText, JCheckBox> boxes = new LinkedHashMap<>();
    private final JTextArea warning = Widgets.named(paragraph("", WIDTH), "Warning");

    SaveForm(SaveQuestions.Choice choice) {
        super(new MigLayout("insets 0, wrap, hidemode 3", "[" + WIDTH + "!, fill]"));
        this.choice = choice;
        List<SaveQuestions.Entry> entries = choice.entries();
        String remark = entries.size() == 1 ? entries.get(0).remark() : "";
        add(Widgets.named(paragraph(choice.question() + (remark.isEmpty() ? "" : "\n\n" + remark), WIDTH), "Message"));
        if (entries.size() > MOST_WITHOUT_SCROLLING) {
            add(Widgets.scrolling(list(entries)), "h 260!");
        } else if (entries.size() > 1) {
            add(list(entries));
        }
        warning.setForeground(Palette.ERROR.color());
        // Room is kept for the warning, so that the buttons stay where they are when it comes.
        add(warning, "h 40::");
        showWarning();
    }

    private JPanel list(List<SaveQuestions.Entry> entries) {
        JPanel list = new JPanel(new MigLayout("insets 4 0 0 0, wrap, gapy 2", "[fill, grow]"));
        for (SaveQuestions.Entry entry : entries) {
            String title = entry.text().title();
            JCheckBox box = Widgets.named(Widgets.literal(new JCheckBox()), title);
            box.setText(title);
            box.setSelected(entry.isSuggested());
            box.setToolTipText(Widgets.tooltip(entry.text().origin().get().path()));
            box.addItemListener(event -> showWarning());
            boxes.put(entry.text(), box);
            list.add(box);
            if (!entry.remark().isEmpty()) {
                JTextArea remark = paragraph(entry.remark(), WIDTH - 2 * INDENT);
                remark.setForeground(Palette.MUTED.color());
                list.add(remark, "gapleft " + INDENT + ", w " + (WIDTH - 2 * INDENT) + "!");
            }
        }
        return list;
    }

    private static JTextArea paragraph(String text, int width) {
        JTextArea area = Widgets.paragraph(text);
        area.setSize(UIScale.scale(width), Short.MAX_VALUE);
        return area;
    }

    private void showWarning() {
        warning.setText(choice.warning().apply(chosen()).orElse(""));
        warning.setVisible(warns() || !boxes.isEmpty());
    }

    boolean warns() {
        return !warning.getText().isEmpty();
    }

    List<OpenText> chosen() {
        return choice.entries().stream()
                .map(SaveQuestions.Entry::text)
                .filter(text -> Optional.ofNullable(boxes.get(text))
                        .map(JCheckBox::isSelected)
                        .orElse(true))
                .toList();
    }
}
