package lamplight.agi.rooms;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lamplight.agi.flow.DecodedLogic;
import lamplight.agi.flow.GameCode;
import lamplight.agi.model.Action;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;

/** Finds which picture a room shows. */
public final class RoomPictures {
    private RoomPictures() {}

    /**
     * One that its own logic draws, or that another always draws there, or else the one with its number. Of several,
     * the one with its number is the room itself, and the rest are close-ups.
     */
    public static Optional<Integer> numberFor(int room, GameCode code, Resources resources) {
        Stream<Integer> own = Stream.ofNullable(code.logics().get(room))
                .flatMap(logic -> drawn(room, logic, false, code))
                .sorted(Comparator.comparing(number -> number != room));
        Stream<Integer> others = code.logics().values().stream().flatMap(logic -> drawn(room, logic, true, code));
        return Stream.of(own, others, Stream.of(room))
                .flatMap(numbers -> numbers)
                .filter(resources.of(ResourceKind.PICTURE).keySet()::contains)
                .findFirst();
    }

    private static Stream<Integer> drawn(int room, DecodedLogic logic, boolean mustBeCertain, GameCode code) {
        return logic.resourceUses.stream()
                .filter(use -> use.command().action() == Action.DRAW_PIC)
                .filter(use -> !mustBeCertain
                        || code.certainRoomsOf(logic, use.command()).contains(room))
                .flatMap(use -> use.numbers().stream())
                .flatMap(value -> value.numberIn(OptionalInt.of(room)).stream().boxed());
    }
}
