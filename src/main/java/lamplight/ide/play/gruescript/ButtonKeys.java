package lamplight.ide.play.gruescript;

import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import lamplight.ide.play.TranscriptPane;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Widgets;

/** Works a panel's buttons from the keyboard: arrows move among them, and a letter goes to the next that starts with it. */
final class ButtonKeys {
    private final JComponent panel;

    ButtonKeys(JComponent panel) {
        this.panel = panel;
        Command.bind(panel, "LEFT", () -> moveAlong(-1, button -> true));
        Command.bind(panel, "RIGHT", () -> moveAlong(1, button -> true));
        Command.bind(panel, "UP", () -> moveAcross(-1));
        Command.bind(panel, "DOWN", () -> moveAcross(1));
    }

    /** Lets new buttons hear the letters that are typed, and come into view when they get the focus. */
    void adopt(JComponent fresh) {
        for (JComponent button : controlsIn(fresh)) {
            if (button instanceof GameButton) {
                button.addKeyListener(new KeyAdapter() {
                    @Override
                    public void keyTyped(KeyEvent event) {
                        String letter = String.valueOf(event.getKeyChar());
                        if (Character.isLetterOrDigit(event.getKeyChar())
                                && !event.isAltDown()
                                && !Widgets.hasMenuModifier(event)) {
                            moveAlong(
                                    1,
                                    other -> other instanceof GameButton next
                                            && next.getText().regionMatches(true, 0, letter, 0, 1));
                        }
                    }
                });
            }
            button.addFocusListener(new FocusAdapter() {
                @Override
                public void focusGained(FocusEvent event) {
                    button.scrollRectToVisible(new Rectangle(button.getSize()));
                }
            });
        }
    }

    static List<JComponent> controlsIn(Container container) {
        List<JComponent> controls = new ArrayList<>();
        for (Component child : container.getComponents()) {
            if (child instanceof GameButton || child instanceof JTextField) {
                controls.add((JComponent) child);
            } else if (child instanceof Container inner && !(child instanceof TranscriptPane)) {
                controls.addAll(controlsIn(inner));
            }
        }
        return controls;
    }

    Optional<JComponent> focused() {
        return controlsIn(panel).stream().filter(Component::isFocusOwner).findFirst();
    }

    private void moveAlong(int step, Predicate<JComponent> wanted) {
        List<JComponent> all = controlsIn(panel);
        int from = focused().map(all::indexOf).orElse(-1);
        IntStream.rangeClosed(1, all.size())
                .mapToObj(distance -> all.get(Math.floorMod(from + step * distance, all.size())))
                .filter(wanted)
                .findFirst()
                .ifPresent(JComponent::requestFocusInWindow);
    }

    private void moveAcross(int direction) {
        focused()
                .map(this::centreOf)
                .flatMap(from -> controlsIn(panel).stream()
                        .filter(other -> (centreOf(other).y - from.y) * direction > other.getHeight() / 2)
                        .min(Comparator.comparingInt(other ->
                                100 * Math.abs(centreOf(other).y - from.y) + Math.abs(centreOf(other).x - from.x))))
                .ifPresent(JComponent::requestFocusInWindow);
    }

    private Point centreOf(JComponent control) {
        return SwingUtilities.convertPoint(control, control.getWidth() / 2, control.getHeight() / 2, panel);
    }
}
