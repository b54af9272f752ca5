package lamplight.ide.ui;

import java.awt.Component;
import java.util.List;
import javax.swing.InputMap;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JRootPane;
import javax.swing.KeyStroke;

/** Lets the menus' shortcuts work wherever the keyboard is. */
public record MenuKeys(Menus menus) {
    /**
     * Swing's components bind keys of their own, and hear them first: a text field takes Ctrl+H, a scroll pane
     * Ctrl+Page Up, a split F8. This takes the menus' keys from a component and from all that it is in. A key that
     * Lamplight itself has bound there is kept.
     */
    public void takeFrom(Component focused) {
        List<KeyStroke> keys = menus.commands().stream()
                .flatMap(command -> command.keyStrokes().stream())
                .toList();
        for (Component each = focused; each instanceof JComponent component; each = each.getParent()) {
            mask(component.getInputMap(JComponent.WHEN_FOCUSED), keys);
            mask(component.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT), keys);
        }
    }

    private static void mask(InputMap bindings, List<KeyStroke> keys) {
        KeyStroke[] own = bindings.keys();
        List<KeyStroke> kept = own == null ? List.of() : List.of(own);
        keys.stream()
                .filter(key -> bindings.get(key) != null && !kept.contains(key))
                .forEach(key -> bindings.put(key, "none"));
    }

    /** Binds all the keys that a window's own menu bar does not, which knows only the first of each command. */
    public void bindIn(JFrame frame) {
        JRootPane root = frame.getRootPane();
        for (Command command : menus.commands()) {
            command.keyStrokes().stream()
                    .skip(root.getJMenuBar() == null ? 0 : 1)
                    .forEach(key -> {
                        root.getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW).put(key, key.toString());
                        root.getActionMap().put(key.toString(), new Command(command.title(), command::run));
                    });
        }
    }
}
