package lamplight.gruescript.syntax;

import java.util.List;

/** The table of the exits that need no {@code dir}, in the order in which their buttons come. */
public enum Direction implements Signature {
    NORTH,
    NORTHEAST,
    EAST,
    SOUTHEAST,
    SOUTH,
    SOUTHWEST,
    WEST,
    NORTHWEST,
    UP,
    DOWN,
    IN,
    OUT,
    FORE,
    AFT,
    PORT,
    STARBOARD;

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.ROOM);
    }

    @Override
    public String help() {
        return "An exit to the room. The way back needs an exit of its own.";
    }
}
