package lamplight.ide.plot;

import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.ScrollingPanel;
import lamplight.ide.ui.Widgets;
import net.miginfocom.swing.MigLayout;

/** Findings one under another, each with a sentence that wraps and some links. */
final class CardList extends ScrollingPanel {

    /**
     * One finding.
     *
     * @param detail a few quiet words after the title
     * @param note a quiet line after the links, which is cut short to fit
     */
    record Card(Icons icon, String title, String detail, String text, List<Command> links, String note) {
        private List<String> words() {
            return Stream.concat(
                            Stream.of(title, detail, text, note), links.stream().map(Command::title))
                    .toList();
        }
    }

    private final List<JButton> buttons = new ArrayList<>();
    private List<Card> cards = List.of();

    CardList(String name) {
        super(new MigLayout("insets 4 10 6 10, wrap, fillx, gapy 8, novisualpadding", "[fill]"));
        Widgets.styled(Widgets.named(this, name), "content");
    }

    /** The keyboard stays on the link in the same place. */
    void show(List<Card> fresh) {
        boolean readsAlike = fresh.stream()
                .map(Card::words)
                .toList()
                .equals(cards.stream().map(Card::words).toList());
        cards = fresh;
        if (readsAlike) {
            return;
        }
        int focused = buttons.indexOf(
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner());
        buttons.clear();
        removeAll();
        for (int position = 0; position < cards.size(); position++) {
            add(viewOf(position), "wmin 0");
        }
        if (focused >= 0) {
            buttons.get(Math.min(focused, buttons.size() - 1)).requestFocusInWindow();
        }
        revalidate();
        repaint();
    }

    private JPanel viewOf(int position) {
        Card card = cards.get(position);
        JPanel view = Widgets.contentPanel(new MigLayout("insets 0, gap 0, fillx, novisualpadding", "[23!][grow]"));
        JTextArea title = Widgets.styled(Widgets.paragraph(card.title()), "title");
        view.add(new JLabel(card.icon().icon()), "top, gaptop 1");
        if (card.detail().isEmpty()) {
            view.add(title, "growx, w 0:0:, wrap");
        } else {
            title.setLineWrap(false);
            view.add(title, "split 2, wmin 0");
            view.add(Widgets.mutedLabel(card.detail()), "gapleft 8, wmin 0, wrap");
        }
        if (!card.text().isEmpty()) {
            view.add(Widgets.paragraph(card.text()), "skip, growx, w 0:0:, gaptop 1, wrap");
        }
        view.add(linksOf(position), "skip, growx, w 0:0:, pad 0 -8 0 0");
        return view;
    }

    private JPanel linksOf(int position) {
        Card card = cards.get(position);
        JPanel row = Widgets.contentPanel(new MigLayout("insets 0, gap 0, novisualpadding"));
        for (int link = 0; link < card.links().size(); link++) {
            int place = link;
            JButton button = Widgets.link(
                    card.links().get(link).title(),
                    () -> cards.get(position).links().get(place).run());
            button.getAccessibleContext()
                    .setAccessibleDescription(card.title() + ". " + card.detail() + ". " + card.text());
            Listeners.onFocus(
                    button, () -> scrollRectToVisible(getComponent(position).getBounds()));
            buttons.add(button);
            row.add(button);
        }
        JLabel note = Widgets.mutedLabel(card.note());
        note.setToolTipText(card.note().isEmpty() ? null : Widgets.tooltip(card.note()));
        row.add(note, "gapleft 6, w 0:0:, growx, pushx");
        return row;
    }

    void scrollToTop() {
        scrollRectToVisible(new Rectangle());
    }

    boolean takeFocus() {
        buttons.stream().findFirst().ifPresent(JButton::requestFocusInWindow);
        return isShowing();
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return getParent().getHeight() > getPreferredSize().height;
    }
}
