package lamplight.language.model;

/** Where the player is. */
public interface RoomPart extends StatePart {
    String nameOfRoom(long room);

    @Override
    default Role role() {
        return Role.ROOM;
    }

    @Override
    default String name() {
        return "the player";
    }

    @Override
    default String describe(long room) {
        return "the player is in " + nameOfRoom(room);
    }

    @Override
    default String describeLoss(long room) {
        return "there is no way to " + nameOfRoom(room);
    }
}
