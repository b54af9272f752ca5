package lamplight.agi.engine;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lamplight.agi.format.Colours;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.Var;

/** The list of what the player is carrying, from which the game may let one item be picked. */
final class InventoryScreen implements Wait {
    private static final int NOTHING = 255;

    private final MachineParts parts;
    private final List<Integer> carried;
    private final boolean picks;
    private final byte[] before;
    private int selected;

    InventoryScreen(MachineParts parts) {
        this.parts = parts;
        carried = IntStream.range(0, parts.cache.resources.inventory().items().size())
                .filter(item -> parts.state.roomOf(item) == Inventory.CARRIED)
                .boxed()
                .toList();
        picks = parts.state.is(Flag.ENABLE_OBJ_SELECT);
        selected = Math.max(0, carried.indexOf(parts.state.get(Var.SELECTED_OBJECT)));
        before = parts.screen.copy();
        draw();
    }

    private void draw() {
        parts.screen.fillRows(0, Screen.ROWS, Colours.WHITE);
        write(0, 11, "You are carrying:", false);
        for (int i = 0; i < carried.size(); i++) {
            String name = parts.cache.resources.inventory().nameOf(carried.get(i));
            write(2 + i / 2, i % 2 == 0 ? 1 : Screen.COLUMNS - 1 - name.length(), name, picks && i == selected);
        }
        write(2, 16, carried.isEmpty() ? "nothing" : "", false);
        String hint = picks ? "Press ENTER to select, ESC to cancel" : "Press a key to return to the game";
        write(Screen.ROWS - 1, (Screen.COLUMNS - hint.length()) / 2, hint, false);
    }

    private void write(int row, int column, String text, boolean inverted) {
        parts.screen.write(
                row, column, text, inverted ? Colours.WHITE : Colours.BLACK, inverted ? Colours.BLACK : Colours.WHITE);
    }

    @Override
    public boolean press(int key) {
        if (picks && key != Keys.ENTER && key != Keys.ESCAPE) {
            int next = selected
                    + Map.of(Keys.LEFT, -1, Keys.RIGHT, 1, Keys.UP, -2, Keys.DOWN, 2)
                            .getOrDefault(key, 0);
            selected = next >= 0 && next < carried.size() ? next : selected;
            draw();
            return false;
        }
        if (picks) {
            parts.state.set(
                    Var.SELECTED_OBJECT, key == Keys.ENTER && !carried.isEmpty() ? carried.get(selected) : NOTHING);
        }
        parts.screen.restore(before);
        return true;
    }
}
