package lamplight.ide.ui;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.CardLayout;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextPane;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import net.miginfocom.swing.MigLayout;

/** Shows its content, or else says what the panel is for and what to do next. */
public final class Placeholder extends JPanel {
    private static final String EMPTY = "empty";
    private static final String CONTENT = "content";

    private final CardLayout cards = new CardLayout();
    private final JTextPane advice = new JTextPane();
    private final JLabel heading = Widgets.styled(Widgets.label(""), "heading");

    public Placeholder(JComponent content) {
        setLayout(cards);
        SimpleAttributeSet centred = new SimpleAttributeSet();
        StyleConstants.setAlignment(centred, StyleConstants.ALIGN_CENTER);
        advice.setParagraphAttributes(centred, false);
        advice.setEditable(false);
        advice.setFocusable(false);
        advice.setOpaque(false);
        advice.putClientProperty(FlatClientProperties.STYLE, "foreground: $Lamplight.muted");

        JPanel empty =
                Widgets.contentPanel(new MigLayout("insets 8 16 8 16, wrap, align center center, gapy 2", "[center]"));
        empty.add(heading, "wmin 0");
        empty.add(advice, "w 60:380:380");
        add(empty, EMPTY);
        add(content, CONTENT);
    }

    public void showAdvice(String title, String text) {
        heading.setText(title);
        if (!advice.getText().equals(text)) {
            advice.setText(text);
        }
        cards.show(this, EMPTY);
    }

    public void showContent() {
        cards.show(this, CONTENT);
    }
}
