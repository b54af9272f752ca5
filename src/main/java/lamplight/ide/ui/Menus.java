package lamplight.ide.ui;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import lamplight.text.Wording;

/** The menu bar, which holds every command. */
public final class Menus extends JMenuBar {
    public enum Title {
        FILE,
        EDIT,
        VIEW,
        NAVIGATE,
        GAME,
        HELP
    }

    private final Map<Title, JMenu> menus = new EnumMap<>(Title.class);
    private final List<Command> commands = new ArrayList<>();

    public Menus() {
        for (Title title : Title.values()) {
            String text = Wording.capitalise(title.name().toLowerCase(Locale.ROOT));
            JMenu menu = Widgets.named(new JMenu(text), text + " menu");
            menu.setMnemonic(text.charAt(0));
            menu.addChangeListener(event -> refresh());
            menus.put(title, menu);
            add(menu);
        }
    }

    /** Adds commands that belong together, with a line above them. */
    public void addGroup(Title title, Command... group) {
        JMenu menu = menu(title);
        if (menu.getItemCount() > 0) {
            menu.addSeparator();
        }
        addTo(menu, List.of(group));
    }

    private void addTo(JMenu menu, List<Command> group) {
        commands.addAll(group);
        group.forEach(command -> menu.add(item(command)));
    }

    /** Adds commands that belong together in a submenu, which keeps a menu short enough for a small screen. */
    public void addSubmenu(Title title, String text, List<Command> group) {
        JMenu submenu = Widgets.named(new JMenu(text), text);
        addTo(submenu, group);
        menu(title).add(submenu);
    }

    /** Adds a submenu whose commands are worked out each time that it opens. */
    public void addSubmenu(Title title, String text, Supplier<List<Command>> contents) {
        JMenu submenu = Widgets.named(new JMenu(text), text);
        submenu.addChangeListener(event -> {
            if (submenu.isSelected() && !submenu.isPopupMenuVisible()) {
                submenu.removeAll();
                contents.get().forEach(command -> submenu.add(item(command)));
            }
        });
        menu(title).add(submenu);
    }

    private JMenu menu(Title title) {
        return requireNonNull(menus.get(title));
    }

    public static JPopupMenu popup(List<Command> commands) {
        return popup(commands, List.of());
    }

    /** Two groups, with a line between them. */
    public static JPopupMenu popup(List<Command> first, List<Command> second) {
        JPopupMenu popup = new JPopupMenu();
        first.forEach(command -> popup.add(item(command)));
        if (!first.isEmpty() && !second.isEmpty()) {
            popup.addSeparator();
        }
        second.forEach(command -> popup.add(item(command)));
        return popup;
    }

    private static JMenuItem item(Command command) {
        command.refresh();
        JMenuItem item = Widgets.literal(command.isSwitch() ? new JCheckBoxMenuItem() : new JMenuItem());
        item.setAction(command);
        item.setName(command.title());
        return item;
    }

    /** Brings each command's availability up to date. */
    public void refresh() {
        commands.forEach(Command::refresh);
    }

    public List<Command> commands() {
        return List.copyOf(commands);
    }
}
