package lamplight.scottkit.program;

import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Slot;

/** A question about the {@link Cells}. Every condition is one of these, which the engine answers and the model follows. */
public sealed interface Comparison {
    /** The cell's value is in a range, with both ends. */
    record Within(int cell, int least, int most) implements Comparison {}

    /** The item whose cell this is lies in the player's room. */
    record Here(int cell, boolean orCarried) implements Comparison {}

    /** The number of items that the player has is in a range. */
    record Load(int least, int most) implements Comparison {}

    /** So many treasures are in the treasury, and no more. */
    record Stored(int treasures) implements Comparison {}

    record Not(Comparison opposite) implements Comparison {}

    /** What each condition means. */
    static Comparison of(Slot.Check check, Cells cells) {
        int argument = check.argument();
        int item = cells.item(argument);
        return switch (check.condition()) {
            case CARRIED -> is(item, GameData.CARRIED);
            case NOT_CARRIED -> new Not(is(item, GameData.CARRIED));
            case HERE -> new Here(item, false);
            case NOT_HERE -> new Not(new Here(item, false));
            case PRESENT -> new Here(item, true);
            case NOT_PRESENT -> new Not(new Here(item, true));
            case AT -> is(Cells.ROOM, argument);
            case NOT_AT -> new Not(is(Cells.ROOM, argument));
            case FLAG -> is(cells.flag(argument), 1);
            case NOT_FLAG -> is(cells.flag(argument), 0);
            case LOADED -> new Load(1, Integer.MAX_VALUE);
            case NOT_LOADED -> new Not(new Load(1, Integer.MAX_VALUE));
            case EXISTS -> new Not(is(item, GameData.NOWHERE));
            case NOT_EXISTS -> is(item, GameData.NOWHERE);
            case MOVED -> new Not(is(item, cells.startOf(item)));
            case NOT_MOVED -> is(item, cells.startOf(item));
            case COUNTER_LE -> new Within(Cells.COUNTER, Integer.MIN_VALUE, argument);
            case COUNTER_GT -> new Not(new Within(Cells.COUNTER, Integer.MIN_VALUE, argument));
            case COUNTER_GE -> new Within(Cells.COUNTER, argument, Integer.MAX_VALUE);
            case COUNTER_EQ -> is(Cells.COUNTER, argument);
        };
    }

    private static Comparison is(int cell, int value) {
        return new Within(cell, value, value);
    }
}
