package lamplight.agi.rooms;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lamplight.agi.flow.DecodedLogic;
import lamplight.agi.flow.GameCode;
import lamplight.agi.flow.RoomSet;
import lamplight.agi.model.Action;

/**
 * Which of a game's logics are rooms, and the ways into them.
 *
 * @param numbers those that have a logic
 * @param start the change with which a new game begins
 */
public record Rooms(RoomSet numbers, List<RoomChange> changes, Optional<RoomChange> start) {
    /** The marked logics are those that the project says are rooms. */
    public static Rooms of(GameCode code, Set<Integer> marked) {
        List<RoomChange> changes = RoomChangeFinder.in(code);
        Set<Integer> rooms = new HashSet<>(marked);
        changes.forEach(change -> rooms.add(change.room()));
        code.logics().forEach((number, logic) -> {
            if (!rooms.contains(number) && !code.isCalled(logic) && looksLikeARoom(logic, changes)) {
                rooms.add(number);
            }
        });
        rooms.retainAll(code.logics().keySet());
        rooms.remove(0);
        return new Rooms(RoomSet.where(rooms::contains), changes, startAmong(changes));
    }

    private static boolean looksLikeARoom(DecodedLogic logic, List<RoomChange> changes) {
        return logic.resourceUses.stream().anyMatch(use -> use.command().action() == Action.DRAW_PIC)
                || changes.stream()
                        .filter(change -> change.logic().equals(logic))
                        .anyMatch(change -> !change.trigger().direction().isEmpty());
    }

    /** Setting up tends to deal with a restart and the like first, and to end with the usual way in. */
    private static Optional<RoomChange> startAmong(List<RoomChange> changes) {
        List<RoomChange> possible =
                changes.stream().filter(change -> change.from().contains(0)).toList();
        return possible.stream()
                .filter(change -> !change.from().isMostRooms())
                .reduce((earlier, later) -> later)
                .or(() -> possible.stream().findFirst());
    }
}
