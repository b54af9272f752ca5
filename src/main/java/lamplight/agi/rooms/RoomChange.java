package lamplight.agi.rooms;

import lamplight.agi.flow.DecodedLogic;
import lamplight.agi.flow.RoomSet;

/**
 * A way into a room.
 *
 * @param from where it can happen
 * @param logic the one that gives the room's number, which need not be the one with the {@code new.room}
 * @param offset where it does so
 */
public record RoomChange(int room, RoomSet from, Trigger trigger, DecodedLogic logic, int offset) {}
