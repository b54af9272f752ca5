package lamplight.scottkit.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.program.Cells;
import lamplight.scottkit.program.Comparison;
import lamplight.scottkit.program.Machine;
import lamplight.scottkit.program.Program;
import lamplight.scottkit.program.Results;

/** Where each item could ever be. Scenery that a saved game has somewhere else shows it to be another game's. */
final class PossiblePlaces implements Machine {
    private static final int ANYWHERE = Integer.MIN_VALUE;

    private final Cells cells;
    private final List<Set<Integer>> values = new ArrayList<>();
    private boolean hasGrown = true;

    PossiblePlaces(Program program) {
        cells = program.cells;
        for (int cell = 0; cell < cells.count(); cell++) {
            values.add(new HashSet<>(List.of(cell == Cells.ROOM ? ANYWHERE : cells.startOf(cell))));
        }
        for (int item = 0; item < cells.items; item++) {
            if (program.data.items().get(item).called().isPresent() || item == GameData.LIGHT_SOURCE) {
                set(cells.item(item), ANYWHERE);
            }
        }
        while (hasGrown) {
            hasGrown = false;
            program.data.slots().forEach(new Results(program, this)::run);
        }
    }

    boolean allow(World world) {
        for (int item = 0; item < cells.items; item++) {
            Set<Integer> places = values.get(cells.item(item));
            if (!places.contains(ANYWHERE) && !places.contains(world.placeOf(item))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void set(int cell, int value) {
        hasGrown |= values.get(cell).add(cells.kept(cell, value == GameData.CARRIED ? ANYWHERE : value));
    }

    @Override
    public void copy(int cell, int from) {
        for (int value : List.copyOf(values.get(from))) {
            set(cell, value);
        }
    }

    @Override
    public void swap(int first, int second) {
        copy(first, second);
        copy(second, first);
    }

    @Override
    public void count(int amount, int floor) {}

    @Override
    public void branch(Comparison comparison, Runnable ifSo, Runnable ifNot) {
        ifSo.run();
        ifNot.run();
    }
}
