package lamplight.gruescript.syntax;

import static lamplight.gruescript.syntax.Parameter.CODE;
import static lamplight.gruescript.syntax.Parameter.ENTITY;
import static lamplight.gruescript.syntax.Parameter.LIST;
import static lamplight.gruescript.syntax.Parameter.NUMBER;
import static lamplight.gruescript.syntax.Parameter.PROCEDURE;
import static lamplight.gruescript.syntax.Parameter.ROOM;
import static lamplight.gruescript.syntax.Parameter.TAG;
import static lamplight.gruescript.syntax.Parameter.TAGS;
import static lamplight.gruescript.syntax.Parameter.TEXT;
import static lamplight.gruescript.syntax.Parameter.THING;
import static lamplight.gruescript.syntax.Parameter.VALUE;
import static lamplight.gruescript.syntax.Parameter.VALUES;
import static lamplight.gruescript.syntax.Parameter.VARIABLE;

import java.util.List;

/** The table of the instructions that test something, and stop their block if it is not so. */
public enum Assertion implements Opcode {
    CARRIED("The player has the thing: in the hand, worn, or just carried.", THING),
    HELD("The thing is in the player's hand.", THING),
    HERE("The thing lies in the player's room.", THING),
    INSCOPE("The thing is carried, or lies in the player's room.", THING),
    VISIBLE("The thing is carried, or lies in a lit room with a player who can see.", THING),
    AT("The player is in the room.", ROOM),
    THINGAT("The thing is in the room, even if the player has it there.", THING, ROOM),
    NEAR("The two things are in one room. Offstage is no room.", THING, THING),
    HAS("The thing or room has the tag.", ENTITY, TAG),
    HASANY("The thing or room has one or more of the tags.", ENTITY, TAGS),
    HASALL("The thing or room has every one of the tags.", ENTITY, TAGS),
    TAGHERE("The player's room has the tag.", TAG),
    CANSEE("The variable `cantsee` is 0. Darkness is another matter."),
    LITROOM("The room is not `dark`, or a `lightsource` is in it.", ROOM),
    IS("The variable holds this text. Name the variable without a `$`.", VARIABLE, TEXT),
    EQ("The two values are the same.", VALUE, VALUE),
    GT("The first number is above the second.", NUMBER, NUMBER),
    LT("The first number is below the second.", NUMBER, NUMBER),
    CONTAINS("The value is in the list.", VALUE, LIST),
    CHANCE("Holds by luck: `chance 1 4` holds one time in four.", NUMBER, NUMBER),
    ISTHING("The value is a thing's name.", VALUE),
    ISROOM("The value is a room's name.", VALUE),
    TRY("Calls the procedure, and holds if one of its blocks succeeds.", PROCEDURE, VALUES),
    CONTINUE("Never holds, so the next block for the verb or procedure gets its turn."),
    JS("Runs JavaScript, and holds if its value is true.", CODE);

    private final String help;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Parameter> parameters;

    Assertion(String help, Parameter... parameters) {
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
