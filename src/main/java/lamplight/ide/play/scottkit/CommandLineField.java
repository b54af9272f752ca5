package lamplight.ide.play.scottkit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Insets;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JTextField;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.FieldHistory;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Widgets;

/** The line on which commands are typed. Up and Down bring back earlier ones. */
final class CommandLineField extends JTextField {
    private final List<String> history = new ArrayList<>();
    private int recalled;
    private String draft = "";

    CommandLineField(Consumer<String> send) {
        Widgets.named(this, "Command");
        putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Tell me what to do");
        putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, Icons.COMMAND.icon());
        setMargin(new Insets(5, 8, 5, 8));
        putClientProperty(
                FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY, FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_NEVER);
        FieldHistory.install(this);
        addActionListener(event -> submit(send));
        Command.bind(this, "UP", () -> recall(recalled - 1));
        Command.bind(this, "DOWN", () -> recall(recalled + 1));
    }

    private void submit(Consumer<String> send) {
        String command = getText().strip();
        if (!command.isEmpty()
                && (history.isEmpty() || !history.get(history.size() - 1).equals(command))) {
            history.add(command);
        }
        recalled = history.size();
        setText("");
        send.accept(command);
    }

    private void recall(int index) {
        if (index < 0 || index > history.size()) {
            return;
        }
        if (recalled == history.size()) {
            draft = getText();
        }
        recalled = index;
        setText(index == history.size() ? draft : history.get(index));
    }

    /** What is typed in a text that cannot be edited comes here, and the keyboard with it. */
    void takeTypingFrom(JComponent other) {
        other.addKeyListener(new KeyAdapter() {
            @Override
            public void keyTyped(KeyEvent event) {
                if (isVisible()
                        && !Character.isISOControl(event.getKeyChar())
                        && !event.isAltDown()
                        && !Widgets.hasMenuModifier(event)) {
                    requestFocusInWindow();
                    replaceSelection(String.valueOf(event.getKeyChar()));
                }
            }
        });
    }
}
