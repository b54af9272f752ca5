package lamplight.agi.checks;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import lamplight.agi.flow.Command;
import lamplight.agi.flow.DecodedLogic;
import lamplight.agi.flow.GameCode;
import lamplight.agi.flow.RoomSet;
import lamplight.agi.flow.Value;

/**
 * Decides when a command is sure to go wrong. A false warning is worse than a missed one, so it has to go wrong
 * whichever value its argument has, and either in every room that it may run in or in one where it always runs.
 */
final class FailureFinder {
    /** The room is absent if the command is not known to run in any. */
    record Occasion(OptionalInt room, int number) {}

    private final GameCode code;
    private final RoomSet rooms;
    private final RoomSet roomsAndStart;

    FailureFinder(GameCode code, RoomSet rooms) {
        this.code = code;
        this.rooms = rooms;
        roomsAndStart = rooms.or(RoomSet.of(0));
    }

    List<Occasion> failing(DecodedLogic logic, Command command, Set<Value> values, Predicate<Occasion> fails) {
        List<Occasion> certain = code.certainRoomsOf(logic, command).and(rooms).numbers().stream()
                .flatMap(room -> failingIn(OptionalInt.of(room), values, fails).stream())
                .toList();
        if (!certain.isEmpty()) {
            return certain;
        }
        List<Integer> possible = code.roomsOf(logic, command).and(roomsAndStart).numbers();
        if (possible.isEmpty()) {
            return failingIn(OptionalInt.empty(), values, fails);
        }
        boolean failsEverywhere = possible.stream()
                .noneMatch(
                        room -> failingIn(OptionalInt.of(room), values, fails).isEmpty());
        return failsEverywhere
                ? failingIn(OptionalInt.of(possible.get(possible.size() - 1)), values, fails)
                : List.of();
    }

    private static List<Occasion> failingIn(OptionalInt room, Set<Value> values, Predicate<Occasion> fails) {
        List<Occasion> failing = values.stream()
                .flatMap(value -> value.numberIn(room).stream().boxed())
                .map(number -> new Occasion(room, number))
                .filter(fails)
                .toList();
        return failing.size() == values.size() ? failing : List.of();
    }
}
