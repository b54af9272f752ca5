package lamplight.gruescript.engine;

/**
 * How a saved game or the State panel says which thing or room it means: by its name, with its kind in front if a thing
 * and a room share that name.
 */
public final class DistinctNames {
    public static final String THING = "thing ";
    public static final String ROOM = "room ";

    private DistinctNames() {}

    static String of(World world, int number) {
        Entity entity = world.entity(number);
        if (!world.isShared(entity.name())) {
            return entity.name();
        }
        return (entity.isRoom() ? ROOM : THING) + entity.name();
    }

    /** {@link World#NONE} if there is none. */
    static int find(World world, String name) {
        if (name.startsWith(ROOM)) {
            return world.roomNamed(name.substring(ROOM.length()));
        }
        return name.startsWith(THING) ? world.thingNamed(name.substring(THING.length())) : world.numberOf(name);
    }
}
