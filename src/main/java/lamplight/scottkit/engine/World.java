package lamplight.scottkit.engine;

import java.util.ArrayList;
import java.util.List;
import lamplight.language.play.RandomNumbers;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.program.Cells;
import lamplight.scottkit.program.Comparison;
import lamplight.scottkit.program.Program;

/** Everything that changes during play. A number that points outside the game reads as nothing and writes nowhere. */
final class World {
    final Cells cells;
    final RandomNumbers random;
    boolean over;

    private final Program program;
    private final int[] values;

    World(Program program, RandomNumbers random) {
        this.program = program;
        this.random = random;
        cells = program.cells;
        values = new int[cells.count()];
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = cells.startOf(cell);
        }
    }

    World(World other) {
        this(other, other.random.copy());
    }

    World(World other, RandomNumbers random) {
        this.random = random;
        program = other.program;
        cells = other.cells;
        values = other.values.clone();
        over = other.over;
    }

    int get(int cell) {
        return values[cell];
    }

    void set(int cell, int value) {
        values[cell] = cells.kept(cell, value);
    }

    boolean holds(Comparison comparison) {
        if (comparison instanceof Comparison.Within within) {
            return values[within.cell()] >= within.least() && values[within.cell()] <= within.most();
        } else if (comparison instanceof Comparison.Here here) {
            return values[here.cell()] == room() || (here.orCarried() && values[here.cell()] == GameData.CARRIED);
        } else if (comparison instanceof Comparison.Not not) {
            return !holds(not.opposite());
        } else if (comparison instanceof Comparison.Load range) {
            int load = load();
            return load >= range.least() && load <= range.most();
        }
        return treasuresStored() == ((Comparison.Stored) comparison).treasures();
    }

    int room() {
        return values[Cells.ROOM];
    }

    int placeOf(int item) {
        return values[cells.item(item)];
    }

    void move(int item, int place) {
        set(cells.item(item), place);
    }

    /** ScottFree writes 255 for "carried", which will not do in a game that has such a room. */
    int carriedAsSaved() {
        return program.data.hasRoom(GameData.CARRIED_AS_BYTE) ? GameData.CARRIED : GameData.CARRIED_AS_BYTE;
    }

    boolean isPresent(int item) {
        return placeOf(item) == GameData.CARRIED || placeOf(item) == room();
    }

    List<GameData.Item> itemsAt(int place) {
        List<GameData.Item> found = new ArrayList<>();
        for (int item = 0; item < cells.items; item++) {
            if (values[Cells.FIRST_ITEM + item] == place) {
                found.add(program.data.items().get(item));
            }
        }
        return found;
    }

    private int load() {
        int carried = 0;
        for (int item = 0; item < cells.items; item++) {
            if (values[Cells.FIRST_ITEM + item] == GameData.CARRIED) {
                carried++;
            }
        }
        return carried;
    }

    int treasuresStored() {
        int stored = 0;
        for (int item : program.treasures) {
            if (placeOf(item) == program.treasury()) {
                stored++;
            }
        }
        return stored;
    }

    boolean flag(int number) {
        return values[cells.flag(number)] != 0;
    }

    void setFlag(int number, boolean value) {
        set(cells.flag(number), value ? 1 : 0);
    }

    boolean isDark() {
        return flag(GameData.DARK_FLAG) && !isPresent(GameData.LIGHT_SOURCE);
    }

    boolean isLightBurning() {
        return !over && placeOf(GameData.LIGHT_SOURCE) != GameData.NOWHERE && program.burns(values[Cells.LIGHT_LEFT]);
    }

    GameData.Room currentRoom() {
        return program.data.room(room());
    }
}
