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

    private record Entry(String text, int controller) {}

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
            screen.restore(before);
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
