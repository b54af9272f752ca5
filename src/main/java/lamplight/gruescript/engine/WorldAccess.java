package lamplight.gruescript.engine;

/** The primitives for where the player and the things are, and for tags and exits. */
public interface WorldAccess {
    int room();

    boolean isPlayerIn(int room);

    void goTo(int room);

    /** With {@link World#NONE} for a destination, there is no longer an exit. */
    void setExit(int room, String direction, int destination);

    int placeOf(int thing);

    boolean isAt(int thing, int place);

    boolean isHere(int thing);

    boolean isInScope(int thing);

    /** A thing that leaves the inventory leaves the hand. */
    void move(int thing, int place);

    /** Two different things trade places, in the hand and the inventory too. */
    void exchange(int first, int second);

    boolean hasRoomFor(int thing);

    boolean holds(int thing);

    /** The thing must be carried, or be {@link World#NONE}. */
    void hold(int thing);

    /** Empties the hand if this thing is in it. */
    void letGo(int thing);

    boolean has(int entity, String tag);

    void tag(int entity, String tag, boolean present);

    boolean isLit(int room);

    boolean canSee();

    boolean seesRoom();

    default boolean isCarried(int thing) {
        return isAt(thing, World.CARRIED);
    }

    /** The room that a thing is in, even if it is carried there. */
    default int roomOf(int thing) {
        int place = placeOf(thing);
        return place == World.CARRIED ? room() : place;
    }

    /** Moves a thing, and takes it off. */
    default void put(int thing, int place) {
        move(thing, place);
        tag(thing, Tags.WORN, false);
    }

    /** Puts a thing in the hand, which also takes it off. */
    default void give(int thing) {
        put(thing, World.CARRIED);
        hold(thing);
    }
}
