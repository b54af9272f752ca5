package lamplight.language.model;

/** Where a thing is. A value that means neither carried nor gone is the one that a {@link RoomPart} has for that room. */
public interface PlacePart extends StatePart {
    String nameOfRoom(long room);

    boolean meansCarried(long place);

    boolean meansGone(long place);

    @Override
    default String describe(long place) {
        if (meansCarried(place)) {
            return name() + " is carried";
        }
        return name() + (meansGone(place) ? " is gone" : " is in " + nameOfRoom(place));
    }

    @Override
    default String describeLoss(long place) {
        return (meansGone(place) ? "nothing can get rid of " : "nothing can bring back ") + name();
    }
}
