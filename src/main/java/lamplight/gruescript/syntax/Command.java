package lamplight.gruescript.syntax;

import static lamplight.gruescript.syntax.Parameter.DIRECTION;
import static lamplight.gruescript.syntax.Parameter.ENTITY;
import static lamplight.gruescript.syntax.Parameter.LIST;
import static lamplight.gruescript.syntax.Parameter.NEW_ROOM;
import static lamplight.gruescript.syntax.Parameter.NEW_THING;
import static lamplight.gruescript.syntax.Parameter.NUMBER;
import static lamplight.gruescript.syntax.Parameter.PROCEDURE;
import static lamplight.gruescript.syntax.Parameter.ROOM;
import static lamplight.gruescript.syntax.Parameter.TEXT;
import static lamplight.gruescript.syntax.Parameter.THING;
import static lamplight.gruescript.syntax.Parameter.VALUE;
import static lamplight.gruescript.syntax.Parameter.VALUES;
import static lamplight.gruescript.syntax.Parameter.VARIABLE;

import java.util.List;

/** The table of the instructions that do something. */
public enum Command implements Opcode {
    SAY("Prints a paragraph of HTML. A colon would end it, so write `&colon;` for one.", TEXT),
    SAYAT("Prints the paragraph only if the player is in the room.", ROOM, TEXT),
    DIE("Ends the game, won or lost, with the text between stars.", TEXT),
    STATUS("Sets the status bar. A `|` divides its left from its right, and its braces stay up to date.", TEXT),
    BRING("Lays the thing in the player's room, wherever it was.", THING),
    HIDE("Takes the thing offstage.", THING),
    GIVE("Puts the thing in the player's hand, taking it off if it is worn.", THING),
    CARRY("Adds the thing to the inventory, and leaves the hand as it is.", THING),
    UNHOLD("Empties the player's hand. What was in it is still carried."),
    WEAR(
            "Dresses the player in the thing, fetching it first if need be. Anything else that is held stays in the hand.",
            THING),
    UNWEAR("Takes the thing off, without putting it in the hand.", THING),
    PUT("Lays the thing in the room.", THING, ROOM),
    PUTNEAR("Lays the first thing in the room where the second is.", THING, THING),
    SWAP(
            "Makes two things trade places, in the hand and the inventory too. One that leaves the player is taken off.",
            THING,
            THING),
    GOTO("Moves the player to the room.", ROOM),
    OPEN("Gives the first room an exit to the second, replacing any in that direction.", ROOM, DIRECTION, ROOM),
    CLOSE("Takes an exit away from the room.", ROOM, DIRECTION),
    TAG("Gives the thing or room the tag.", ENTITY, Parameter.TAG),
    UNTAG("Takes the tag from the thing or room.", ENTITY, Parameter.TAG),
    TAGROOM("Gives the player's room the tag.", Parameter.TAG),
    UNTAGROOM("Takes the tag from the player's room.", Parameter.TAG),
    CLEAR("Takes the tag from everything that has it.", Parameter.TAG),
    ASSIGN("Stores one word or number in a variable or a property. Name the variable without a `$`.", VARIABLE, VALUE),
    WRITE("Stores a text. Its braces are filled in each time that it is shown.", VARIABLE, TEXT),
    FREEZE("Fills in a stored text's braces now, so that it stops changing.", VARIABLE),
    ADD("Adds the number, which may be negative.", VARIABLE, NUMBER),
    RANDOM("Stores the roll of a die with so many sides.", VARIABLE, NUMBER),
    PICK("Stores one of the list's entries, chosen by chance.", VARIABLE, LIST),
    COUNT("Stores the length of the list.", VARIABLE, LIST),
    RUN("Calls the procedure, and goes on whether or not it succeeds.", PROCEDURE, VALUES),
    CREATE("Makes a new thing, offstage, with the text as its short description.", NEW_THING, TEXT),
    DESTROY("Removes the thing from the game for good.", THING),
    CREATEROOM("Makes a new room with no exits.", NEW_ROOM, TEXT),
    DESTROYROOM("Removes the room for good, with the exits that lead to it. Its things go offstage.", ROOM),
    LOG("Writes words and values to the console, where players do not see them.", VALUES);

    private final String help;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Parameter> parameters;

    Command(String help, Parameter... parameters) {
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
