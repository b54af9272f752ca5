package lamplight.agi.flow;

import java.util.OptionalInt;
import lamplight.agi.model.Var;

/**
 * One thing that a var or an argument may hold, as far as its own logic tells.
 *
 * @param givenAt the offset of the command that gave it, unless it was there before the logic ran
 */
public record Value(Sort sort, int number, OptionalInt givenAt) {
    static final Value UNKNOWN = new Value(Sort.UNKNOWN, 0, OptionalInt.empty());
    static final Value TYPED = new Value(Sort.TYPED, 0, OptionalInt.empty());

    private static final int BYTE = 0xFF;

    public enum Sort {
        NUMBER,
        /** The current room's number, plus this one. */
        ROOM_PLUS,
        /** Whatever another logic, or an earlier cycle, left in the var with this number. */
        LEFT_IN_VAR,
        /** The player's answer to {@code get.num}. */
        TYPED,
        UNKNOWN
    }

    static Value of(int number, int givenAt) {
        return new Value(Sort.NUMBER, number, OptionalInt.of(givenAt));
    }

    /** For a number that may have been given in any logic. */
    static Value of(int number) {
        return new Value(Sort.NUMBER, number, OptionalInt.empty());
    }

    static Value leftIn(int var) {
        Sort sort = var == Var.CURRENT_ROOM.number() ? Sort.ROOM_PLUS : Sort.LEFT_IN_VAR;
        return new Value(sort, var, OptionalInt.empty());
    }

    Value copiedAt(int offset) {
        return givenAt.isPresent() ? this : new Value(sort, number, OptionalInt.of(offset));
    }

    Value plus(int amount, int offset) {
        return sort == Sort.NUMBER || sort == Sort.ROOM_PLUS
                ? new Value(sort, (number + amount) & BYTE, OptionalInt.of(offset))
                : UNKNOWN;
    }

    public boolean is(Sort wanted) {
        return sort == wanted;
    }

    /** The number that it comes to in a room, or in any room if none is given. */
    public OptionalInt numberIn(OptionalInt room) {
        if (sort == Sort.ROOM_PLUS && room.isPresent()) {
            return OptionalInt.of((room.getAsInt() + number) & BYTE);
        }
        return sort == Sort.NUMBER ? OptionalInt.of(number) : OptionalInt.empty();
    }
}
