package lamplight.ide.ui;

import static java.util.stream.Collectors.joining;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.util.List;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JPanel;
import lamplight.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * How a list or a tree shows one entry: an icon, its text, a quieter detail, and a note at the far end.
 *
 * @param marked whether it stands out from the others
 */
public record Row(@Nullable Icon icon, String text, String detail, String note, boolean marked) {
    private static final int LONGEST = 400;

    public Row(@Nullable Icon icon, String text, String detail, String note) {
        this(icon, text, detail, note, false);
    }

    public static Row of(String text) {
        return new Row(null, text, "", "");
    }

    String tooltip() {
        return Widgets.tooltip(Stream.of(text, detail, note)
                .filter(part -> !part.isEmpty())
                .map(part -> Wording.excerpt(part, LONGEST))
                .collect(joining("\n")));
    }

    /** Draws rows. */
    public static final class View extends JPanel {
        private final JLabel text = Widgets.label("");
        private final JLabel detail = Widgets.mutedLabel("");
        private final JLabel note = Widgets.mutedLabel("");

        private final JLabel spoken = new JLabel();
        private final int padding;

        public View(int padding) {
            super(null);
            this.padding = padding;
            text.setIconTextGap(7);
            List.of(text, detail, note).forEach(this::add);
        }

        @Override
        public Dimension getPreferredSize() {
            return isPreferredSizeSet()
                    ? super.getPreferredSize()
                    : new Dimension(1, text.getPreferredSize().height + UIScale.scale(6));
        }

        int rowHeight() {
            return show(new Row(Icons.OK.icon(), "Ag", "", "")).getPreferredSize().height;
        }

        /** To a screen reader, a row is one label. */
        @Override
        public AccessibleContext getAccessibleContext() {
            return spoken.getAccessibleContext();
        }

        /** When room is short, the detail gives way first, and then the text. */
        @Override
        public void doLayout() {
            int left = UIScale.scale(padding);
            int gap = UIScale.scale(8);
            int noteWidth = Math.min(note.getPreferredSize().width, getWidth() / 2);
            int right = getWidth() - left - (noteWidth == 0 ? 0 : noteWidth + gap);
            int textWidth = Math.min(text.getPreferredSize().width + 1, right - left);
            int detailWidth = right - left - textWidth - gap;
            text.setBounds(left, 0, textWidth, getHeight());
            detail.setBounds(left + textWidth + gap, 0, detailWidth < 4 * gap ? 0 : detailWidth, getHeight());
            note.setBounds(getWidth() - left - noteWidth, 0, noteWidth + 1, getHeight());
        }

        public View show(Row row) {
            text.setIcon(row.icon());
            text.setText(Wording.excerpt(row.text(), LONGEST));
            detail.setText(Wording.excerpt(row.detail(), LONGEST));
            note.setText(row.note());
            getAccessibleContext()
                    .setAccessibleName(
                            String.join(" ", row.text(), row.detail(), row.note(), row.marked() ? "(changed)" : "")
                                    .strip()
                                    .replaceAll(" +", " "));
            invalidate();
            return this;
        }
    }
}
