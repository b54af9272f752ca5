package lamplight.scottkit.model;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lamplight.language.model.Counts;
import lamplight.language.model.ModelledState;
import lamplight.language.model.PlacePart;
import lamplight.language.model.RoomPart;
import lamplight.language.model.StatePart;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.program.CellValues;
import lamplight.scottkit.program.Cells;
import lamplight.scottkit.program.Program;
import lamplight.text.Wording;

/** The cells of a state, as the parts of a model. */
final class ScottParts {
    private ScottParts() {}

    static Map<Integer, StatePart> byCell(Program program) {
        Cells cells = program.cells;
        List<CellPart> parts = new ArrayList<>(List.of(
                new PlayersRoom(Cells.ROOM, program),
                new StoredRoom(Cells.BACKUP_ROOM, "the backup room", program),
                new Counter(Cells.COUNTER, "the counter"),
                new LightLeft(Cells.LIGHT_LEFT, program)));
        for (int item = 0; item < cells.items; item++) {
            parts.add(new ItemPlace(
                    cells.item(item), "the " + program.sources.item(item).name().replace('_', ' '), program));
        }
        IntStream.range(0, cells.flags).forEach(flag -> parts.add(new Flag(cells.flag(flag), flag)));
        for (int store = 0; store < cells.stores; store++) {
            parts.add(new Counter(cells.storedCounter(store), "counter " + store));
            parts.add(new StoredRoom(cells.storedRoom(store), "stored room " + store, program));
        }
        return parts.stream().collect(toMap(CellPart::cell, part -> part));
    }

    private interface CellPart extends StatePart {
        int cell();

        @Override
        default long valueIn(ModelledState state) {
            return ((CellValues) state).valueOf(cell());
        }
    }

    private record PlayersRoom(int cell, Program program) implements CellPart, RoomPart {
        @Override
        public String nameOfRoom(long room) {
            return program.sources.room((int) room).name();
        }
    }

    private record ItemPlace(int cell, String name, Program program) implements CellPart, PlacePart {
        @Override
        public boolean meansCarried(long place) {
            return place == GameData.CARRIED;
        }

        @Override
        public boolean meansGone(long place) {
            return place == GameData.NOWHERE;
        }

        @Override
        public String nameOfRoom(long room) {
            return program.sources.room((int) room).name();
        }
    }

    record Flag(int cell, int number) implements CellPart {
        @Override
        public String name() {
            return "flag " + number;
        }

        @Override
        public String describe(long value) {
            if (number == GameData.LIGHT_OUT_FLAG && value == 1) {
                return "the light has run out";
            }
            return name() + (value == 1 ? " is set" : " is clear");
        }

        @Override
        public String describeLoss(long value) {
            return (value == 1 ? "nothing can set " : "nothing can clear ") + name();
        }
    }

    /** The backup room, or one of the stored rooms. */
    record StoredRoom(int cell, String name, Program program) implements CellPart {
        @Override
        public String describe(long room) {
            return name + " is " + program.sources.room((int) room).name();
        }

        @Override
        public String describeLoss(long room) {
            return "nothing can make " + name + " "
                    + program.sources.room((int) room).name();
        }
    }

    /** The counter, or one of the stored counters. */
    record Counter(int cell, String name) implements CellPart {
        @Override
        public long modelled(long value) {
            return Counts.modelled(value);
        }

        @Override
        public String describe(long value) {
            return name + " is " + Counts.describe(value);
        }

        @Override
        public String describeLoss(long value) {
            return "nothing can make " + name + " " + Counts.describe(value);
        }
    }

    /** The model has one value for all the numbers of turns from which the light burns down. */
    record LightLeft(int cell, Program program) implements CellPart {
        static final long BURNING = 1L << Integer.SIZE;

        @Override
        public long modelled(long turns) {
            return program.burns(turns) ? BURNING : turns;
        }

        @Override
        public String name() {
            return "the light that is left";
        }

        @Override
        public String describe(long turns) {
            if (turns == BURNING) {
                return "the light is burning down";
            }
            return turns < 0
                    ? "the light burns down no further"
                    : "the light has " + Wording.count(turns, "turn") + " left";
        }

        @Override
        public String describeLoss(long turns) {
            return turns == BURNING ? "nothing can refill the light" : "nothing can use up the light";
        }
    }
}
