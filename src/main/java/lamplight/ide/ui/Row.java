package lamplight.ide.ui;

import lamplight.text.Wording;

import java.awt.LayoutManager2;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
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

    Row withIcon(Icon newIcon) {
        return new Row(newIcon, text, detail, note, marked);
    }

    /** Draws rows. */
    public static final class View extends JPanel {
        private final JLabel text = Widgets.label("");
        private final JLabel detail = Widgets.mutedLabel("");
        private final JLabel note = Widgets.mutedLabel("");

        public View(int padding) {
            setLayout(new MigLayout(
                    "insets 3 %d 3 %d, gap 8, novisualpadding".formatted(padding, padding), "[][grow][]"));
            text.setIconTextGap(7);
            add(text, "wmin 0, shrinkprio 50");
            add(detail, "wmin 0, growx");
            add(note, "wmin pref");
        }

        public View show(Row row) {
            text.setIcon(row.icon());
            text.setText(Wording.excerpt(row.text(), LONGEST));
            detail.setText(Wording.excerpt(row.detail(), LONGEST));
            note.setText(row.note());
            getAccessibleContext()
                    .setAccessibleName(String.join(" ", row.text(), row.detail(), row.note(), row.marked() ? "(changed)" : "").strip().replaceAll(" +", " "));
            invalidate();
            return this;
        }

        @Override
        public void invalidate() {
            super.invalidate();
            if (getLayout() instanceof LayoutManager2 layout) {
                layout.invalidateLayout(this);
            }
        }
    }
}
