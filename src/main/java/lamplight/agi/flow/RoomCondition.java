package lamplight.agi.flow;

import java.util.Optional;
import lamplight.agi.model.Check;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Instruction;
import lamplight.agi.model.Var;

/**
 * What a condition says about the current room.
 *
 * @param dependsOnPlay whether it tests anything but the room, and whether the room has just been entered
 */
record RoomCondition(RoomSet mayHoldIn, RoomSet mayFailIn, boolean dependsOnPlay) {
    private static final RoomCondition ALWAYS = new RoomCondition(RoomSet.ALL, RoomSet.NONE, false);
    private static final RoomCondition NEVER = ALWAYS.negated();

    static RoomCondition of(Instruction.Branch branch) {
        RoomCondition all = ALWAYS;
        for (Instruction.Term term : branch.terms()) {
            RoomCondition any = NEVER;
            for (Instruction.TestCall test : term.tests()) {
                any = any.or(test.isNegated() ? of(test).negated() : of(test));
            }
            all = all.and(any);
        }
        return all;
    }

    private static RoomCondition of(Instruction.TestCall test) {
        if (test.check().isEmpty()) {
            return NEVER;
        }
        Check check = test.check().get();
        boolean isOfEntering = check == Check.ISSET && test.arguments().get(0) == Flag.INIT_LOG.number();
        return roomsThatPass(check, test)
                .map(rooms -> new RoomCondition(rooms, RoomSet.ALL.without(rooms), false))
                .orElseGet(() -> new RoomCondition(RoomSet.ALL, RoomSet.ALL, !isOfEntering));
    }

    private static Optional<RoomSet> roomsThatPass(Check check, Instruction.TestCall test) {
        if (!check.letters().equals("vn") || test.arguments().get(0) != Var.CURRENT_ROOM.number()) {
            return Optional.empty();
        }
        int number = test.arguments().get(1);
        return Optional.of(
                switch (check) {
                    case LESSN -> RoomSet.where(room -> room < number);
                    case GREATERN -> RoomSet.where(room -> room > number);
                    default -> RoomSet.of(number);
                });
    }

    private RoomCondition negated() {
        return new RoomCondition(/* mayHoldIn= */ mayFailIn, /* mayFailIn= */ mayHoldIn, dependsOnPlay);
    }

    private RoomCondition and(RoomCondition other) {
        return new RoomCondition(
                mayHoldIn.and(other.mayHoldIn), mayFailIn.or(other.mayFailIn), dependsOnPlay || other.dependsOnPlay);
    }

    private RoomCondition or(RoomCondition other) {
        return negated().and(other.negated()).negated();
    }
}
