package lamplight.ide.ui;

import java.awt.LayoutManager2;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** How a list or a tree shows one entry: an icon, its text, a quieter detail, and a note at the far end. */
public record Row(@Nullable Icon icon, String text, String detail, String note) {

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
            text.setText(row.text().replace('\n', ' '));
            detail.setText(row.detail().replace('\n', ' '));
            note.setText(row.note());
            getAccessibleContext()
                    .setAccessibleName(String.join(" ", row.text(), row.detail(), row.note())
                            .strip());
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
