package lamplight.agi.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import lamplight.agi.format.Colours;

/** The game's menus. */
final class MenuBar implements Wait {
    private static final int FIRST_ROW = 2;
    private static final int MOST_ENTRIES = 22;

    record Entry(String text, int controller) {}

    /** What the game's logic has built, with the entries of each title. */
    record Layout(List<String> titles, List<List<Entry>> entries, boolean submitted) {}

    private static final class Menu {
        private final String title;
        private final int column;
        private final List<Entry> entries = new ArrayList<>();
        private int selected;

        Menu(String title, int column) {
            this.title = title;
            this.column = column;
        }
    }

    private final Screen screen;
    private final BitSet controllers;
    private final List<Menu> menus = new ArrayList<>();
    private final BitSet disabled = new BitSet();
    private byte[] before = new byte[0];
    private boolean submitted;
    private boolean wanted;
    private int current;

    MenuBar(Screen screen, BitSet controllers) {
        this.screen = screen;
        this.controllers = controllers;
    }

    void addMenu(String title) {
        if (!submitted && menus.size() < Screen.COLUMNS) {
            menus.add(new Menu(
                    title,
                    1 + menus.stream().mapToInt(menu -> menu.title.length() + 1).sum()));
        }
    }

    void addEntry(String text, int controller) {
        if (!submitted
                && !menus.isEmpty()
                && menus.get(menus.size() - 1).entries.size() < MOST_ENTRIES) {
            menus.get(menus.size() - 1).entries.add(new Entry(text, controller));
        }
    }

    void submit() {
        submitted = true;
        menus.removeIf(menu -> menu.entries.isEmpty());
    }

    void enable(int controller, boolean enabled) {
        disabled.set(controller, !enabled);
    }

    boolean isEnabled(int controller) {
        return !disabled.get(controller);
    }

    void enableAll() {
        disabled.clear();
    }

    void request() {
        wanted = submitted && !menus.isEmpty();
    }

    /** Returns whether it opened. */
    boolean openIfRequested() {
        if (!wanted) {
            return false;
        }
        wanted = false;
        before = screen.copy();
        draw();
        return true;
    }

    Layout layout() {
        return new Layout(
                menus.stream().map(menu -> menu.title).toList(),
                menus.stream().map(menu -> List.copyOf(menu.entries)).toList(),
                submitted);
    }

    /** The selection stays as near as it can to where it was. */
    void useLayout(Layout layout) {
        List<Menu> earlier = List.copyOf(menus);
        menus.clear();
        submitted = false;
        for (int index = 0; index < layout.titles().size(); index++) {
            addMenu(layout.titles().get(index));
            menus.get(index).entries.addAll(layout.entries().get(index));
        }
        submitted = layout.submitted();
        wanted &= submitted && !menus.isEmpty();
        selectAsIn(earlier, current);
    }

    private void selectAsIn(List<Menu> others, int open) {
        current = Math.max(0, Math.min(open, menus.size() - 1));
        for (int index = 0; index < Math.min(menus.size(), others.size()); index++) {
            Menu menu = menus.get(index);
            menu.selected = Math.max(0, Math.min(others.get(index).selected, menu.entries.size() - 1));
        }
    }

    void copyFrom(MenuBar other) {
        useLayout(other.layout());
        selectAsIn(other.menus, other.current);
        disabled.or(other.disabled);
        before = other.before;
        wanted = other.wanted;
    }

    void close() {
        screen.restore(before);
    }

    private void draw() {
        screen.restore(before);
        screen.fillRows(0, 0, Colours.WHITE);
        Menu open = menus.get(current);
        menus.forEach(menu -> write(0, menu.column, menu.title, menu.column == open.column, true));
        int width = open.entries.get(0).text().length();
        int column = Math.max(1, Math.min(open.column, Screen.COLUMNS - 1 - width));
        screen.frame(
                (column - 1) * Screen.CELL,
                Screen.CELL,
                (width + 2) * Screen.CELL,
                (open.entries.size() + 2) * Screen.CELL,
                Colours.BLACK);
        for (int i = 0; i < open.entries.size(); i++) {
            Entry entry = open.entries.get(i);
            write(FIRST_ROW + i, column, entry.text(), i == open.selected, !disabled.get(entry.controller()));
        }
    }

    private void write(int row, int column, String text, boolean selected, boolean enabled) {
        int ink = !enabled ? Colours.GREY : selected ? Colours.WHITE : Colours.BLACK;
        screen.write(row, column, text, ink, selected ? Colours.BLACK : Colours.WHITE);
    }

    @Override
    public boolean press(int key) {
        Menu open = menus.get(current);
        int controller = open.entries.get(open.selected).controller();
        boolean chosen = key == Keys.ENTER && !disabled.get(controller);
        if (chosen || key == Keys.ESCAPE) {
            controllers.set(controller, chosen || controllers.get(controller));
            close();
            return true;
        }
        Map<Integer, Integer> entryFor =
                Map.of(Keys.UP, open.selected - 1, Keys.DOWN, open.selected + 1, Keys.PAGE_UP, 0, Keys.PAGE_DOWN, -1);
        Map<Integer, Integer> menuFor =
                Map.of(Keys.LEFT, current - 1, Keys.RIGHT, current + 1, Keys.HOME, 0, Keys.END, -1);
        open.selected = Math.floorMod(entryFor.getOrDefault(key, open.selected), open.entries.size());
        current = Math.floorMod(menuFor.getOrDefault(key, current), menus.size());
        draw();
        return false;
    }
}
