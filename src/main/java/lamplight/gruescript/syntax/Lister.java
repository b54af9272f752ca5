package lamplight.gruescript.syntax;

import java.util.List;

/** The table of the keywords that make a list. */
public enum Lister implements Signature {
    CARRIED("What the player has, newest first."),
    THINGS("Every thing."),
    ROOMS("Every room."),
    TAGGED("The things, and then the rooms, that have the tag.", Parameter.TAG),
    HERE("What lies in the player's room."),
    INSCOPE("What lies in the player's room or is carried."),
    IN("What lies in the room.", Parameter.ROOM),
    DIRS("The directions of the room's exits.", Parameter.ROOM),
    THESE("The values that follow.", Parameter.VALUES),
    FROM("The same as `these`.", Parameter.VALUES),
    NUMBERS("Counts, up or down, from the first number to the second.", Parameter.NUMBER, Parameter.NUMBER);

    private final String help;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Parameter> parameters;

    Lister(String help, Parameter... parameters) {
        this.help = help;
        this.parameters = List.of(parameters);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public String help() {
        return help;
    }
}
