package lamplight.ide.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.Timer;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.ui.Widgets;

/** Shows each status message for a while. One that is cut off has a link to the recent ones in full. */
final class StatusMessageStrip extends JPanel {
    private static final int MESSAGE_MILLISECONDS = 8000;
    private static final int MOST_KEPT = 50;
    private static final Dimension LIST_SIZE = new Dimension(560, 280);

    private final JLabel message = Widgets.named(Widgets.mutedLabel(""), "Status message");
    private final JButton readAll = Widgets.link("Read all", this::showRecent);
    private final Deque<String> recent = new ArrayDeque<>();
    private final Timer forget = Widgets.delayed(MESSAGE_MILLISECONDS, () -> show(""));
    private final Dialogs dialogs;

    StatusMessageStrip(StatusMessages messages, Dialogs dialogs) {
        super(null);
        this.dialogs = dialogs;
        add(message);
        add(readAll);
        messages.showWith(this::say);
    }

    private void say(String text) {
        recent.remove(text);
        recent.push(text);
        if (recent.size() > MOST_KEPT) {
            recent.removeLast();
        }
        show(text);
        forget.restart();
    }

    private void show(String text) {
        message.setText(text);
        message.setToolTipText(text.isEmpty() ? null : Widgets.tooltip(text));
        revalidate();
    }

    @Override
    public Dimension getMinimumSize() {
        return readAll.getPreferredSize();
    }

    @Override
    public Dimension getPreferredSize() {
        return getMinimumSize();
    }

    @Override
    public void doLayout() {
        readAll.setVisible(message.getPreferredSize().width > getWidth());
        int link = readAll.isVisible() ? readAll.getPreferredSize().width : 0;
        message.setBounds(0, 0, getWidth() - link, getHeight());
        readAll.setBounds(getWidth() - link, 0, link, getHeight());
    }

    void showRecent() {
        JTextArea text = Widgets.named(
                Widgets.paragraph(recent.isEmpty() ? "There have been none yet." : String.join("\n\n", recent)),
                "Message");
        text.setFocusable(true);
        JScrollPane list = Widgets.scrolling(text);
        list.setPreferredSize(UIScale.scale(LIST_SIZE));
        dialogs.show("Recent Messages, Newest First", list);
    }
}
